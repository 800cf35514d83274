title: {pt-BR: "Cabine {train}", en: "Cab {train}"}
speed: {pt-BR: "{speed} km/h (ajuste {set})", en: "{speed} km/h (set {set})"}
line: {pt-BR: "Linha {line}", en: "Line {line}"}
signal: {pt-BR: "{signal} {aspect:term} a {metres} m", en: "{signal} {aspect:term} in {metres} m"}
term_clear: {pt-BR: LIVRE, en: CLEAR}
term_caution: {pt-BR: LIMITADO, en: CAUTION}
term_stop: {pt-BR: PARADA, en: STOP}
term_dark: {pt-BR: APAGADO, en: DARK}
term_missing: {pt-BR: AUSENTE, en: MISSING}
failed: {pt-BR: Sem tração, en: No traction}
protected: {pt-BR: Trem protegido, en: Train protected}
bad_speed: {pt-BR: "Informe a velocidade em km/h, de 1 a {top}: /velocidade 30", en: "Give a speed in km/h, from 1 to {top}: /speed 30"}
help_go: {pt-BR: "LOCAL — anda e para ali (pátio, sinal ou km 47,5)", en: "PLACE — run, and stop there (yard, signal or km 47.5)"}
help_stop: {pt-BR: "— freia até parar", en: "— brake to a stand"}
help_speed: {pt-BR: "KM/H — ajusta a velocidade", en: "KM/H — set the speed"}
help_reverse: {pt-BR: "LOCAL — recua até ali", en: "PLACE — set back to there"}
help_protect: {pt-BR: "— protege o trem com sinais portáteis", en: "— protect the train with portable signals"}
