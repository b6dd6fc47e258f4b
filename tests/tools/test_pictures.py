from tools import pictures


def test_every_picture_of_the_manual_has_a_scene_and_a_file_and_no_file_is_left_over():
    wanted = pictures.wanted_pictures()
    assert {name.partition(".")[0] for name in wanted} == {*pictures.WINDOWS, *pictures.FIGURES}
    assert wanted == sorted(path.stem for path in pictures.FOLDER.glob("*.png"))
