from tests.voices.site import site  # noqa: F401
