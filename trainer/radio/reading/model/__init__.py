"""Reading by the trained model: which acts a call holds, in what mood, and which value belongs to which."""
