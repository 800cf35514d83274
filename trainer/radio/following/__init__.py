"""How one call moves the exchanges on. `trainer.radio.conversation` is the way in."""
