# Easiest first. A drill with this seat that is not listed comes after these.
lessons:
  - exercise: titu-first-train
    focus: ["28", "29", "33", "39", "42", "50"]
    rule:
      pt-BR: "Cancela, chaves, manivela, sinal. Depois do trem: sinal, cancela; e, com a liberação, manivela e chaves. O travamento recusa o erro, mas a tentativa conta."
      en: "Barrier, points, crank, signal. Behind the train: signal, barrier; and, once released, crank and points. The locking refuses a mistake, but the attempt counts."
  - exercise: titu-early-release
    focus: ["54", "55"]
    rule:
      pt-BR: "A liberação pode vir cedo demais. Quem move a chave sob o trem tem tanta culpa quanto quem liberou."
      en: "A release may come too soon. Whoever moves points under a train is as much to blame as whoever released them."
  - exercise: berheci-crossing
    focus: ["BT7"]
    rule:
      pt-BR: "Outra cabine, a mesma ordem. Aqui há uma manivela por linha, e o sentido dela diz se é entrada ou saída."
      en: "Another frame, the same order. Here each line has one crank, and the way that it goes makes an entry or an exit."
  - exercise: titu-shunting
    focus: ["66", "67", "69", "70"]
    rule:
      pt-BR: "Responda a cada pedido de manobra, e só aceite se nenhum sinal a proíbe. Não mexa na chave enquanto a máquina anda."
      en: "Answer each request to shunt, and agree only if no signal forbids it. Leave the points alone while the engine moves."
  - exercise: tutova-through-train
    focus: ["BT12"]
    rule:
      pt-BR: "A cancela não é travada com o sinal. Se a campainha tocar com trem vindo, feche-a de novo na hora."
      en: "The barrier is not locked with the signal. If its bell rings with a train coming, close it again at once."
  - exercise: titu-overtaking
    focus: ["46"]
    rule:
      pt-BR: "Dois trens seguidos são duas rotas inteiras: cada uma é desfeita antes de a outra começar."
      en: "Two trains in a row are two whole routes: each is taken down before the next begins."
  - exercise: titu-trailed-points
    focus: ["71", "73"]
    rule:
      pt-BR: "Chave tomada ao contrário: primeiro pare a manobra, depois repare e anote. Só então ela continua."
      en: "Trailed points: first stop the shunting, then repair them and enter it. Only then does it go on."
  - exercise: titu-three-trains
    focus: ["49"]
    rule:
      pt-BR: "Com duas rotas ao mesmo tempo, cada trem tem a sua cancela, a sua manivela e o seu sinal. Voltar um sinal vem antes de todo o resto."
      en: "With two routes at once, each train has its own barrier, crank and signal. Putting a signal back comes before anything else."
