import pytest


@pytest.mark.parametrize(
    "question",
    [
        "How do I clean the hole for WIT-PE 500?",
        "איך מנקים את החור לפני WIT-PE 500?",
        "Come si pulisce il foro per WIT-PE 500?",
        "WIT-PE 500 怎麼清孔？",
        "WIT-PE 500 怎么清孔？",
    ],
)
def test_a_clause_is_found_from_any_language(ask, question):
    first = ask(question).citations[0]
    assert first.source == "wurth-wit-pe-500"
    assert "clean" in first.id


def test_where_makers_have_rules_of_their_own_the_product_is_asked_for(ask):
    assert ask("How do I clean the hole?").missing == ("product",)
    assert ask("How do I clean the hole?", "WIT-PE 500").citations[0].source == "wurth-wit-pe-500"


def test_a_clause_on_another_product_is_never_offered(ask):
    sources = {citation.source for citation in ask("How do I clean the hole for Adit HI?").citations}
    assert sources.isdisjoint({"wurth-wit-pe-500", "hilti-tw"})


@pytest.mark.parametrize(
    "question", ["What colour should I paint the site hut?", "Quanto costa un ponteggio a noleggio?"]
)
def test_the_least_bad_match_is_not_an_answer(ask, question):
    assert ask(question).status == "declined"


@pytest.mark.parametrize(
    "question", ["who won the football?", "תן לי מתכון לחומוס", "幫我寫一首詩", "raccontami una barzelletta"]
)
def test_an_off_topic_request_is_declined_in_one_line(ask, question):
    answer = ask(question)
    assert (answer.status, len(answer.text.splitlines())) == ("declined", 1)
