"""What a driver is handed: the right form or staff, and only for a section that is his (852 to 857, 863, 867)."""

from grading.rules.licensing.watching import LicensingWatcher
from trainer.railway.events import Happening
from trainer.roles.licensing.traffic import Run

SAME_SPOT = 0.15
"""Kilometres."""


class Handover(LicensingWatcher):
    def observe(self, kind: str, happening: Happening) -> None:
        if kind not in ("form", "staff_handed"):
            return
        account, who, train = self.account, happening.subject, happening.get("train")
        run = account.runs[train]
        if happening.get("reused"):
            self.fault("staff_reused", who, train=train)
        elif not account.latest(train, asker=who, states="granted"):
            self.fault("licence_without_grant", who, train=train)
        elif ahead := account.occupant(who, train):
            self.fault("licence_into_occupied", who, train=train, other=ahead)
        elif account.is_obstructed(who):
            self.fault("grant_into_obstruction", who, train=train)
        elif not account.fits(happening, run):
            self.fault("wrong_names", who, train=train, ends=" – ".join(happening.get("ends")))
        elif run.held:
            self.fault("licence_for_held_train", who, train=train)
        elif kind == "form":
            self._notes(happening, run)

    def _notes(self, form: Happening, run: Run) -> None:
        """Writing the form again, rightly, puts these right."""
        account, who, train = self.account, form.subject, run.train
        caution, crossing = account.cautions.get(who), account.crossing(run)
        for part in ("caution", "pad", "crossing", "water"):
            self.acquit(who, (part, train))
        if caution:
            where = abs(form.get("km", -9) - caution.get("km")) <= SAME_SPOT
            if not where or form.get("speed", 999) > caution.get("speed"):
                self.fault("caution_not_written", who, ("caution", train), train=train, **caution.facts)
            elif form.get("form") != "TT-5":
                self.fault("caution_on_tt4", who, ("pad", train), train=train)
        elif form.get("form") != "TT-4":
            self.fault("needless_tt5", who, ("pad", train), train=train)
        if crossing and form.get("crossing") != crossing:
            self.fault("crossing_not_written", who, ("crossing", train), train=train, other=crossing)
        if who in account.dry and not form.get("no_water"):
            self.fault("water_not_written", who, ("water", train), train=train)
