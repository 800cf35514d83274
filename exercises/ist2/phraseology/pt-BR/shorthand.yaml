# How telegrams are written (833, 839, 840, 844), in either language.
shorthand:
  # A prefix with a point or a dash (S.1, NP-3), and a special's (PMK 14.28).
  - {written: '(?i)\b(PMK)[ .-]?(\d{1,2})[.:](\d\d)\b', means: '\1\2\3'}
  - {written: '(?i)\b([DRNSUFKMC]P?|MEW|PMK)[.-](\d{1,4})\b(?![.:]\d\d)', means: '\1\2'}
  # 13.05 is a time, unless it is a kilometre.
  - {written: '(?i)(?<![\d.,])(?<!km )(?<!km)(?<!metro )(?<!metre )(\d{1,2})\.(\d\d)\b', means: '\1:\2'}
  # The dashes of a request are no pauses.
  - {written: '(?i)\b(PL)\s{0,3}[—–:-]{1,2}\s{0,3}', means: '\1 '}
  # Of two times in a row, the second opens the next sentence.
  - {written: '(?i)(\d[:h]\d\d)[ ,]{1,3}((?:[áàa]s? |at )?\d{1,2}[:h]\d\d)', means: '\1; \2'}
  # An SE that says that the train did not go is the cancellation (830).
  - written: '(?i)^\s{0,9}se\W{1,5}(?=(?:\d\d?:\d\d\W{1,5})?[a-z]{1,3} ?\d{1,4}\W{1,5}(?:n[ãa]o partiu|recuou|did not|came back))'
    means: 'cancello '
  # The time after a special's prefix is when it is expected.
  - {written: '(?i)(\d:\d\d\W{1,5}PL\W{1,5}[A-Z]{1,3} ?\d{1,4}\W{1,5})(?:[áàa]s?|at) (?=\d)', means: '\1eta '}
  # E is "entrou" and S "sahiu", before a time or a prefix. A small e is that only where a telegram opens.
  - written: '(^\s{0,9}e|(?i:(?<=rpl)\W{1,5}e)|(?<!\w)E)\b(?=\W{1,3}(?i:(?:[áàa]s? |at )?\d{1,2}[:h]|[A-Z]{1,3} ?\d))'
    means: ' entrou'
  - {written: '(?i)(?<![\w''])s\b(?=\W{1,3}(?:(?:[áàa]s? |at )?\d{1,2}[:h]|[A-Z]{1,3} ?\d))', means: sahiu}
words:
  ARRIVED: entrou
  DEPARTED: sahiu
  CANCEL: cancello
fields:
  expected: {before: eta}
