# The book has no spoken procedure, so there are no acts: whatever is typed without a slash is not understood.
include: ro/pt-BR/numbers, ro/pt-BR/grammar
