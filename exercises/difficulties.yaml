# The levels that a trainee chooses from at the briefing. A file of this name in a railway's own folder replaces it.
# slips multiplies the chance of colleagues' uncertain slips, and extra_slips adds certain ones. pace brings trains on
# duty closer together, extra_trains adds traffic where there is room, and noise is heard only with sound on.
gentle:
  name: {pt-BR: branda, en: gentle}
  settings: {slips: 0.5, pace: 0.75, noise: 0}
normal:
  name: {pt-BR: normal, en: normal}
hard:
  name: {pt-BR: alta, en: hard}
  settings: {slips: 1.5, extra_slips: 2, pace: 1.5, noise: 0.4, extra_trains: 1}
