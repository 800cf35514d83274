title: {pt-BR: Painel, en: Panel}
all_normal: {pt-BR: Tudo normal, en: All normal}
held: {pt-BR: "Fechados: {which}", en: "Held at stop: {which}"}
opened: {pt-BR: "Sentido inverso: {which}", en: "Wrong direction: {which}"}
faulty: {pt-BR: "Com falha: {which}", en: "Faulty: {which}"}
reversed: {pt-BR: "AMV em reversa: {which}", en: "Points reversed: {which}"}
undetected: {pt-BR: "AMV sem indicação: {which}", en: "No indication: {which}"}
dead: {pt-BR: "Sem tensão: linha {which}", en: "Power off: line {which}"}
bad_lie: {pt-BR: "Diga a posição: /amv {points} normal ou /amv {points} reversa", en: "Give the position: /points {points} normal or /points {points} reverse"}
help_close: {pt-BR: "SINAL — mantém o sinal em parada", en: "SIGNAL — hold a signal at stop"}
help_open: {pt-BR: "SINAL — deixa o sinal abrir", en: "SIGNAL — let a signal clear"}
help_points: {pt-BR: "N normal|reversa — move um AMV", en: "N normal|reverse — move a set of points"}
help_secure: {pt-BR: "N — aferrolha um AMV no local", en: "N — secure a set of points on the ground"}
help_cut_power: {pt-BR: "LINHA — corta a tensão", en: "LINE — cut the traction power"}
