title: {pt-BR: Turma, en: Gang}
site: {pt-BR: "km {km}, linha {line}", en: "km {km}, line {line}"}
clear: {pt-BR: Fora da via, en: Clear of the line}
working: {pt-BR: NA VIA, en: ON THE LINE}
clearing: {pt-BR: SAINDO DA VIA, en: LEAVING THE LINE}
left: {pt-BR: "Faltam {minutes} min de serviço", en: "{minutes} min of work left"}
done: {pt-BR: Serviço concluído, en: Work finished}
bad_line: {pt-BR: "Informe só o número da linha (há {lines}), ou nada.", en: "Give only the line's number (there are {lines}), or nothing."}
help_enter: {pt-BR: "— põe a turma na via", en: "— put the gang on the line"}
help_clear: {pt-BR: "— retira pessoal e ferramentas da via", en: "— take people and tools off the line"}
help_ticket: {pt-BR: "TREM LOCAL — entrega a Folha de Licenciamento", en: "TRAIN PLACE — hand over the Folha de Licenciamento"}
