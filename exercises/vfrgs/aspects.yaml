# For the two-minute drill on fixed signals (art. 6, 9 to 11, 37, 44). Green is caution, and white is line clear.
orders:
  stop: {pt-BR: Parar antes do sinal, en: Stop short of it}
  walk: {pt-BR: Seguir a passo de homem, en: Go on at a walking pace}
  run: {pt-BR: Seguir na velocidade do horário, en: Go on at the timetable's speed}
  stop_and_whistle: {pt-BR: Parar e dar um apito prolongado, en: Stop and give one long whistle}
  whistle: {pt-BR: Apitar e seguir, en: Whistle and go on}
aspects:
  - {order: stop, clause: "6", look: {pt-BR: O braço do semáforo está na horizontal., en: The semaphore's arm is horizontal.}}
  - {order: walk, clause: "6", look: {pt-BR: O braço do semáforo está inclinado a 45°., en: The semaphore's arm is inclined at 45°.}}
  - {order: run, clause: "6", look: {pt-BR: O braço do semáforo está arriado., en: The semaphore's arm is lowered.}}
  - {order: stop, clause: "6", lamps: [red], look: {pt-BR: O semáforo mostra luz vermelha., en: The semaphore shows a red light.}}
  - {order: walk, clause: "11", lamps: [green], look: {pt-BR: O semáforo mostra luz verde., en: The semaphore shows a green light.}}
  - {order: run, clause: "11", look: {pt-BR: O semáforo mostra luz branca., en: The semaphore shows a white light.}}
  - {order: stop_and_whistle, clause: "10", lamps: [dark], look: {pt-BR: "É noite, e o semáforo está apagado.", en: "It is night, and the semaphore is unlit."}}
  - {order: whistle, clause: "11", look: {pt-BR: Uma placa fixa diz APITE., en: A fixed board reads APITE.}}
  - {order: stop, clause: "44", look: {pt-BR: Na chave de entrada da estação não há guarda-chaves nem sinal., en: At the station's entry points there is no pointsman and no signal.}}
  - {order: run, clause: "11", look: {pt-BR: "Em plena linha, não há sinal algum à vista.", en: On the open line there is no signal in sight.}}
  - {order: walk, clause: "9", look: {pt-BR: "Você passou um sinal verde há 700 m, e não viu outro.", en: "You passed a green signal 700 m back, and have seen no other."}}
  - {order: run, clause: "9", look: {pt-BR: "Você passou um sinal verde há 1100 m, e não viu outro.", en: "You passed a green signal 1100 m back, and have seen no other."}}
