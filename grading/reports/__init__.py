"""What leaves Câmbio for people and other programs: HTML pages, their graphs, and spreadsheets."""
