import pytest

from studies.toys import Diary


@pytest.fixture
def diary(tmp_path_factory):
    return Diary(tmp_path_factory.mktemp("diary") / "fits")
