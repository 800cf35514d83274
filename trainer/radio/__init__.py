"""Acts, the reading of text into acts, the wording of acts, and the exchange machine."""
