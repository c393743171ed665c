"""Qualifying a planner against questions with known answers."""

import asyncio
from pathlib import Path
from typing import Annotated

import typer

commands = typer.Typer()


@commands.command("eval")
def evaluate(
    files: Annotated[list[Path], typer.Argument(help="Question files, one JSON object a line.")],
    show: Annotated[bool, typer.Option("--show", help="Print each question that is not right.")] = False,
) -> None:
    """Grade the configured planner by language and kind. Exits with 1 if any answer is wrong."""
    from assistant.evaluation.questions import BadQuestionFile, read_questions
    from assistant.evaluation.report import put, table
    from assistant.responder import Responder
    from assistant.service import model_planner
    from assistant.settings import load_settings

    try:
        questions = [question for path in files for question in read_questions(path)]
    except BadQuestionFile as error:
        raise typer.BadParameter(str(error), param_hint="FILES") from None
    if not questions:
        raise typer.BadParameter("there are no questions in them", param_hint="FILES")
    responder = Responder(model_planner(load_settings()))
    with asyncio.Runner() as runner:
        results = [runner.run(put(question, responder)) for question in questions]
    for question, answers, grade in results if show else ():
        if grade.mark != "right":
            print(f"{grade.mark}: {question.id}: {grade.reason}", *question.turns, answers[-1].text, "", sep="\n  ")
    print(*table(results), sep="\n")
    if any(result.grade.mark == "wrong" for result in results):
        raise typer.Exit(1)
