"""HDF5 and .npz files against h5py, LEGEND's tools and NumPy, which write them."""

import zipfile

import h5py
import lgdo
import lh5
import numpy as np
import pytest

TYPES = ["?", "i1", "u1", "<i2", ">i2", "<u2", ">i4", "<u4", "<i8", ">u8", "<f4", ">f4", "<f8"]
FILTERS = [
    {},
    {"compression": "gzip"},
    {"compression": "gzip", "shuffle": True, "fletcher32": True},
    {"compression": "lzf"},
    {"compression": "lzf", "shuffle": True},
    {"fletcher32": True},
]
VERSIONS = ["earliest", "v110", "latest"]


def branch(session, path, name, *options):
    return session.lines("dump", path, "--branch", name, *options)


@pytest.mark.parametrize("libver", VERSIONS)
def test_random_shapes_chunks_types_and_filters(session, tmp_path, libver):
    random = np.random.default_rng(VERSIONS.index(libver))
    path = tmp_path / "random.h5"
    with h5py.File(path, "w", libver=libver) as file:
        for number in range(40):
            shape = (9, *map(int, random.integers(1, 12, random.integers(0, 4))))
            values = random.integers(0, random.choice([2, 120]), shape).astype(random.choice(TYPES))
            dataset = file.create_dataset(
                f"d{number}",
                shape,
                values.dtype,
                chunks=tuple(int(random.integers(1, size + 1)) for size in shape),
                maxshape=tuple([size, size + 7, None][random.integers(3)] for size in shape),
                fillvalue=1,
                **FILTERS[number % len(FILTERS)],
            )
            written = slice(int(random.choice([0, 0, 4])), None)
            dataset[written] = values[written]
    with h5py.File(path) as file:
        for name, dataset in file.items():
            assert branch(session, path, name) == dataset[...].tolist(), name


@pytest.mark.parametrize(
    ("libver", "maxshape", "columns"),
    [
        ("earliest", (None, 100), 100),
        ("latest", (70, 100), 100),
        ("latest", (None, None), 100),
        # An extensible array has pages only from about 131,000 chunks on.
        ("latest", (None, 4000), 20),
    ],
)
def test_indexes_of_many_chunks(session, tmp_path, libver, maxshape, columns):
    values = np.arange(70 * columns, dtype=np.int32).reshape(70, columns)
    values[20:45] = 0
    path = tmp_path / "many.h5"
    with h5py.File(path, "w", libver=libver) as file:
        dataset = file.create_dataset(
            "x", values.shape, values.dtype, chunks=(1, 1), maxshape=maxshape, fletcher32=True
        )
        dataset[:20] = values[:20]
        dataset[45:] = values[45:]
    assert branch(session, path, "x") == values.tolist()


@pytest.mark.parametrize("libver", VERSIONS)
def test_members_of_records(session, tmp_path, libver):
    level = h5py.enum_dtype({"low": -1, "high": 1}, basetype="i2")
    inner = [("text", "S5"), ("x", ">f4")]
    fields = [("a", "u1"), ("in", inner), ("level", level), ("z", "c8"), ("w", "i2", (2, 100))]
    records = np.zeros(5, np.dtype(fields, align=True))
    records["in"]["x"] = np.arange(5) / 4
    records["level"] = -1
    records["z"] = np.arange(5) * 1j
    records["w"] = np.arange(1000).reshape(5, 2, 100)
    path = tmp_path / "records.h5"
    with h5py.File(path, "w", libver=libver) as file:
        file["t"] = records
    assert branch(session, path, "t.in.x") == records["in"]["x"].tolist()
    assert branch(session, path, "t.level") == records["level"].tolist()
    assert branch(session, path, "t.z.i") == records["z"].imag.tolist()
    assert branch(session, path, "t.w") == records["w"].tolist()


def test_columns_of_an_lh5_table(session, tmp_path):
    lists = [[1, 2], [], [3, 4, 5]]
    nested = [[[1.5], []], [], [[2.5, 3.5], [4.5]]]
    cube = np.arange(24).reshape(3, 2, 4)
    columns = {
        "lists": lgdo.VectorOfVectors(lists),
        "nested": lgdo.VectorOfVectors(nested),
        "cube": lgdo.ArrayOfEqualSizedArrays(dims=(1, 2), nda=cube),
        "flag": lgdo.Array(np.array([True, False, True])),
    }
    path = tmp_path / "table.lh5"
    for _ in range(2):
        lh5.write(lgdo.Table(columns), "evt", path)
    assert branch(session, path, "lists") == lists * 2
    assert branch(session, path, "nested") == nested * 2
    assert branch(session, path, "cube") == cube.tolist() * 2
    assert branch(session, path, "flag") == [1, 0, 1] * 2


@pytest.mark.parametrize("save", [np.savez, np.savez_compressed])
def test_npz_with_the_directory_of_a_large_zip(session, tmp_path, monkeypatch, save):
    monkeypatch.setattr(zipfile, "ZIP64_LIMIT", 100)
    first, second = np.random.default_rng(0).integers(-99, 99, (2, 50, 4, 200), np.int16)
    path = tmp_path / "wide.npz"
    save(path, first, second=np.asfortranarray(second))
    assert b"PK\x06\x06" in path.read_bytes()
    assert branch(session, path, "arr_0") == first.tolist()
    assert branch(session, path, "second") == second.tolist()


def test_every_layout_gives_the_rows_of_the_npy_file(session, tmp_path):
    random = np.random.default_rng(1)
    pulse = 200 * np.exp(-(((np.arange(256) - 100) / 15) ** 2))
    adc = (random.normal(0, 5, (40, 3, 256)) + pulse).astype(np.int16)
    np.save(tmp_path / "x.npy", adc)
    np.savez_compressed(tmp_path / "x.npz", adc)
    with h5py.File(tmp_path / "array.h5", "w") as file:
        file.create_dataset("data", data=adc, compression="gzip")
    with h5py.File(tmp_path / "channels.h5", "w") as file:
        for channel in range(3):
            file[f"ch{channel}/waveform"] = adc[:, channel]
            waveform = lgdo.WaveformTable(dt=16, dt_units="ns", values=adc[:, channel])
            lh5.write(lgdo.Table({"waveform": waveform}), f"ch{channel}/raw", tmp_path / "x.lh5")

    def rows(name, *options):
        result = tmp_path / f"{name}{len(options)}.csv"
        status, _, err = session.run("run", tmp_path / name, *options, "-o", result)
        assert status == 0, err
        return result.read_text().splitlines()

    expected = rows("x.npy")
    for name in ["x.npz", "array.h5", "channels.h5", "x.lh5"]:
        assert rows(name) == expected, name
        assert rows(name, "--shard", "1/2")[1:] == expected[21:], name
