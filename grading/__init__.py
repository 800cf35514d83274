"""Rules, scores, verdicts, certification and reports."""
