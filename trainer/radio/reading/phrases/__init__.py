"""Reading by the phraseology's patterns: its own wordings, a railway's additions, and a second opinion on the rest."""
