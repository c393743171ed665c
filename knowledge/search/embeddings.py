"""Finding passages by meaning, for questions in another language or in other words. Needs the `embeddings` extra."""

from collections.abc import Sequence

import numpy as np


class Embedder:
    def __init__(self, model: str) -> None:
        """`model` is a sentence-transformers name or folder."""
        from sentence_transformers import SentenceTransformer

        self.name = model
        self._model = SentenceTransformer(model, device="cpu")

    def embed(self, texts: Sequence[str]) -> list[bytes]:
        vectors = self._model.encode(list(texts), normalize_embeddings=True, show_progress_bar=False)
        return [np.asarray(vector, np.float32).tobytes() for vector in vectors]


class Vectors:
    """The pieces of all the passages, in memory."""

    def __init__(self, pieces: Sequence[tuple[int, bytes]]) -> None:
        self._rows = [row for row, _ in pieces]
        self._matrix = np.frombuffer(b"".join(vector for _, vector in pieces), np.float32)

    def nearest(self, vector: bytes, limit: int) -> dict[int, float]:
        """The rows of the passages with the nearest pieces, and their cosines, nearest first."""
        question = np.frombuffer(vector, np.float32)
        cosines = self._matrix.reshape(-1, len(question)) @ question
        found: dict[int, float] = {}
        for piece in np.argsort(-cosines):
            if len(found) == limit:
                break
            found.setdefault(self._rows[piece], float(cosines[piece]))
        return found
