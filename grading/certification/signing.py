"""The school's Ed25519 key: sealed under a passphrase, and the signatures that it makes."""

import hashlib
import json
import secrets
import unicodedata
from dataclasses import dataclass
from typing import Any

from cryptography.exceptions import InvalidSignature, InvalidTag
from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey, Ed25519PublicKey
from cryptography.hazmat.primitives.ciphers.aead import AESGCM
from cryptography.hazmat.primitives.kdf.scrypt import Scrypt

SCRYPT_COST = 2**16
"""64 MB of memory for each guess at the passphrase. It is stored with the key, so it can be raised."""


@dataclass(frozen=True, slots=True)
class Key:
    private: Ed25519PrivateKey

    @classmethod
    def new(cls) -> "Key":
        return cls(Ed25519PrivateKey.generate())

    @classmethod
    def unseal(cls, sealed: str, passphrase: str) -> "Key | None":
        """None when the passphrase is wrong."""
        try:
            _, cost, *parts = sealed.split("$")
            salt, nonce, secret = map(bytes.fromhex, parts)
            raw = _cipher(passphrase, salt, int(cost)).decrypt(nonce, secret, None)
        except (InvalidTag, ValueError):
            return None
        return cls(Ed25519PrivateKey.from_private_bytes(raw))

    def seal(self, passphrase: str) -> str:
        salt, nonce = secrets.token_bytes(16), secrets.token_bytes(12)
        secret = _cipher(passphrase, salt, SCRYPT_COST).encrypt(nonce, self.private.private_bytes_raw(), None)
        return f"scrypt-aesgcm${SCRYPT_COST}${salt.hex()}${nonce.hex()}${secret.hex()}"

    @property
    def public(self) -> str:
        return self.private.public_key().public_bytes_raw().hex()

    def sign(self, message: bytes) -> str:
        return self.private.sign(message).hex()


def is_signed(message: bytes, public: str, signature: str) -> bool:
    try:
        Ed25519PublicKey.from_public_bytes(bytes.fromhex(public)).verify(bytes.fromhex(signature), message)
    except (InvalidSignature, ValueError):
        return False
    return True


def fingerprint(public: str) -> str:
    """A public key, short enough to print and to read out."""
    digits = hashlib.sha256(public.encode()).hexdigest()[:32].upper()
    return "-".join(digits[at : at + 4] for at in range(0, len(digits), 4))


def canonical(value: Any) -> bytes:
    """The same bytes for the same data, on any computer."""
    return json.dumps(value, sort_keys=True, separators=(",", ":")).encode()


def _cipher(passphrase: str, salt: bytes, cost: int) -> AESGCM:
    typed = unicodedata.normalize("NFC", passphrase).encode(errors="replace")
    return AESGCM(Scrypt(salt, 32, cost, 8, 1).derive(typed))
