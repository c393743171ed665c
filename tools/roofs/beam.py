"""The book's simply supported timber beam: bending under design loads, long-term deflection under dead load."""

from typing import NamedTuple

from tools.core.expression import Expr, least, sqrt
from tools.core.sheet import Sheet
from tools.roofs.book import DEFLECTION, NEWTONS_PER_KG, NMM_PER_KGM, load_factors
from tools.roofs.timber import BEAM_METHOD, GRADES, Section, allowed_stress, duration_and_creep


class Loading(NamedTuple):
    """In kg per metre of plan."""

    dead: Expr
    design: Expr


class Response(NamedTuple):
    moment: Expr
    stress: Expr
    immediate_deflection: Expr
    deflection: Expr
    deflection_limit: Expr


class Beam(NamedTuple):
    section: Section
    modulus: Expr
    stiffness: Expr
    allowed: Expr
    long_term: Expr
    span_ratio: Expr

    def respond(self, loading: Loading, span: Expr, sheet: Sheet) -> Response:
        moment = design_moment(loading, span, sheet)
        stress = sheet.step("σ", NMM_PER_KGM * moment / self.modulus, unit="MPa", cite=BEAM_METHOD)
        weight = sheet.step("Q", NEWTONS_PER_KG * loading.dead * span, unit="N", cite=BEAM_METHOD)
        sag = sheet.step("f_0", 5 * weight * (1000 * span) ** 3 / (384 * self.stiffness), unit="mm", cite=BEAM_METHOD)
        long_term = sheet.step("f", self.long_term * sag, unit="mm", cite=BEAM_METHOD)
        limit = sheet.step("f_allowed", 1000 * span / self.span_ratio, unit="mm", cite=DEFLECTION)
        return Response(moment, stress, sag, long_term, limit)

    def usage(self, response: Response) -> dict[str, Expr]:
        return {
            "bending": response.stress / self.allowed,
            "deflection": response.deflection / response.deflection_limit,
        }

    def longest_span(self, loading: Loading, sheet: Sheet) -> tuple[Expr, str]:
        """The span at which the first limit is reached, and that limit."""
        strong = sqrt(8 * self.allowed * self.modulus / (NMM_PER_KGM * loading.design))
        by_bending = sheet.step("L_σ", strong, unit="m", cite=BEAM_METHOD)
        by_deflection = sheet.step("L_f", self.span_for_deflection(loading), unit="m", cite=BEAM_METHOD)
        return least(by_bending, by_deflection), "bending" if by_bending < by_deflection else "deflection"

    def span_for_deflection(self, loading: Loading) -> Expr:
        load = self.long_term * NEWTONS_PER_KG * loading.dead / 1000
        return (384 * self.stiffness / (5 * load * self.span_ratio)) ** (1 / 3) / 1000

    def stress_under_person(self, loading: Loading, span: Expr, sheet: Sheet) -> Expr:
        """With the person at midspan in place of the live load."""
        dead_factor, live_factor = load_factors(sheet)
        person = sheet.figure("P", "roof-book/person-load", "person")
        moment = dead_factor * loading.dead * span**2 / 8 + live_factor * person * span / 4
        return sheet.step("σ_P", NMM_PER_KGM * moment / self.modulus, unit="MPa", cite="sitecalc/person-on-rafter")


def beam_of(section: Section, grade: str, span_ratio: Expr, sheet: Sheet) -> Beam:
    modulus, allowed = section.modulus(sheet), allowed_stress("bending", grade, sheet)
    stiffness = sheet.read("E", GRADES, "modulus", timber_grade=grade) * section.second_moment(sheet)
    duration, creep = duration_and_creep(sheet)
    return Beam(section, modulus, stiffness, allowed, creep / duration, span_ratio)


def design_moment(loading: Loading, span: Expr, sheet: Sheet) -> Expr:
    return sheet.step("M", loading.design * span**2 / 8, unit="kgfm", cite=BEAM_METHOD)
