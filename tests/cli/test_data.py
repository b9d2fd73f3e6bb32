import json

import pytest

from seirv_studio.cli.main import main


@pytest.fixture
def data(tmp_path, capsys, monkeypatch):
    monkeypatch.chdir(tmp_path)
    files = {
        "cases.csv": "date,country,new cases\n2020-01-01,Chad,2\n2020-01-02,Chad,3\n2020-01-01,Mali,1",
        "deaths.csv": "Country,2020-01-02,2020-01-03\nCHAD,1,2",
        "people.csv": "country,population\nChad,1000",
        "foreign.csv": "jour;morts;cas\n01/02/2020;1;5\n02/02/2020;2;9",
    }
    for name, text in files.items():
        (tmp_path / name).write_text(text)
    return lambda line: (main(["data", *line.split()]), *capsys.readouterr())


def test_several_files_feed_a_region(data):
    status, out, _ = data("cases.csv deaths.csv --region chad --population people.csv --json")
    found = json.loads(out)
    assert (status, found["population"]) == (0, 1000)
    assert found["dates"] == ["2020-01-01", "2020-01-02", "2020-01-03"]
    assert (found["cases"], found["deaths"], found["recovered"]) == ([2, 5, None], [None, 1, 2], [None] * 3)


def test_regions_are_listed_and_suggested(data):
    assert "Chad; Mali" in data("cases.csv")[1]
    status, _, error = data("cases.csv --region Chat")
    assert status == 2
    assert "Did you mean “Chad”" in error


def test_a_problem_names_its_flag_and_flags_correct_it(data):
    status, _, error = data("foreign.csv")
    assert status == 2
    assert "--date-order" in error
    found = json.loads(data("foreign.csv --date-order dmy --column cas=new_cases --population 763 --json")[1])
    assert (found["dates"][0], found["cases"], found["population"]) == ("2020-02-01", [5, 14], 763)
    assert "no column “caz”" in data("foreign.csv --column caz=cases")[2]
