from tests.stored import interface


def test_what_was_released_is_still_there_and_what_is_new_is_listed():
    interface.compare(interface.without_screen(), window=False)
