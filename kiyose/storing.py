"""A compiled value as a file: its arrays and bulk as they lie in memory, and a pickle of the rest.

An array of integers is read straight into its place. Bulk is long runs of bytes of which a process
needs little, and stays in the file.
"""

from __future__ import annotations

import io
import pickle
from array import array
from collections.abc import Callable
from typing import Any, BinaryIO

from kiyose.files import random_reader

MARSHAL_FORMAT, PICKLE_FORMAT = 4, 5
"""Every Python that we run on reads these, so a wheel serves them all."""

_LENGTH_BYTES = 4


class Bulk:
    """Bytes that are only ever read a few at a time."""

    def __init__(self, data: bytes) -> None:
        self.data = data

    def between(self, start: int, end: int) -> bytes:
        return self.data[start:end]


class _BulkInFile:
    """What a Bulk is once it has been stored and loaded."""

    def __init__(self, read: Callable[[int, int], bytes], place: int) -> None:
        self._read, self._place = read, place

    def between(self, start: int, end: int) -> bytes:
        return self._read(end - start, self._place + start)


class _Pickler(pickle.Pickler):
    def __init__(self, file: BinaryIO) -> None:
        super().__init__(file, PICKLE_FORMAT)
        self.bulk = bytearray()

    def persistent_id(self, value: object) -> tuple[int, int, str] | None:
        """An array or a Bulk is pickled as its place among them all, its length and its type."""
        place = len(self.bulk)
        if isinstance(value, Bulk):
            self.bulk += value.data
            return place, len(value.data), ""
        if isinstance(value, array):
            self.bulk += value.tobytes()
            return place, len(value), value.typecode
        return None


class _Unpickler(pickle.Unpickler):
    def __init__(self, file: BinaryIO, bulk_start: int) -> None:
        self._read, self._bulk_start = random_reader(file), bulk_start
        super().__init__(file)

    def persistent_load(self, stored: tuple[int, int, str]) -> _BulkInFile | array[int]:
        place, length, typecode = stored
        if not typecode:
            return _BulkInFile(self._read, self._bulk_start + place)
        numbers = array(typecode)
        numbers.frombytes(self._read(length * numbers.itemsize, self._bulk_start + place))
        return numbers


def dumps(value: object) -> bytes:
    rest = io.BytesIO()
    pickler = _Pickler(rest)
    pickler.dump(value)
    return len(pickler.bulk).to_bytes(_LENGTH_BYTES) + pickler.bulk + rest.getvalue()


def load(file: BinaryIO) -> Any:
    """The value whose bytes begin where the file now is."""
    length = int.from_bytes(file.read(_LENGTH_BYTES))
    bulk_start = file.tell()
    file.seek(bulk_start + length)
    return _Unpickler(file, bulk_start).load()
