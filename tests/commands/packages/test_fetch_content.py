from packaged import build_and_run_example, git_url_of_a_copy


def test_fetch_content_from_a_git_url(tmp_path):
    build_and_run_example(tmp_path / "example", f"-DLP2X_GIT_URL={git_url_of_a_copy(tmp_path)}",
                          "-DLP2X_UNITY_HALVES=ON")
