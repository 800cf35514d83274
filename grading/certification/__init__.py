"""Certification: programmes, the outcome of an exam, signatures and the certificate. It stores nothing."""
