"""Late spot deliveries and payments, and omnibus accounts: 4.6.1.3–5."""

from crcc_steps.notation import DATE, NAME, TIME, choice, listed
from crcc_steps.phrasebook import Each, Either, Phrasebook, Sentence
from crcc_steps.phrases.common import SHARES
from crcc_steps.phrases.spot_penalty import SETTLEMENT_DATE

DELIVERIES = Either(
    Sentence("que no ha entregado ninguna acción", "it has delivered no shares", deliveries=[]),
    Each(
        "deliveries",
        Sentence(
            "que entrega {quantity} el {date}",
            "it delivers {quantity} on {date}",
            quantity=SHARES,
            date=DATE,
        ),
        accumulates=True,
    ),
)
OPEN_STATES = {
    "settled": ("está cumplida", "is settled"),
    "late": ("está en retardo", "is in delay"),
}
PENDING = Sentence(
    "el saldo por entregar es de {pending_quantity}",
    "the balance to deliver is {pending_quantity}",
    pending_quantity=SHARES,
)
DEADLINE = Sentence(
    "el plazo para entregar vence el {deadline}",
    "the deadline to deliver is {deadline}",
    deadline=DATE,
)

SPOT_DELAY_STATUS = Phrasebook(
    "spot_delay_status",
    given=[
        SETTLEMENT_DATE,
        Sentence(
            "que el Miembro Liquidador debe entregar {quantity}",
            "the clearing member must deliver {quantity}",
            quantity=SHARES,
        ),
        DELIVERIES,
    ],
    when=Sentence(
        "la Cámara revisa la entrega al cierre del {as_of}",
        "the clearing house reviews the delivery at the close of {as_of}",
        as_of=DATE,
    ),
    then=[
        Sentence(
            "la Instrucción de Liquidación {status}",
            "the settlement instruction {status}",
            status=choice({**OPEN_STATES, "buy_in": ("pasa a Recompra", "goes to buy-in")}),
        ),
        PENDING,
        DEADLINE,
        Either(
            Sentence(
                "la Recompra se hace el {buy_in_date}",
                "the buy-in takes place on {buy_in_date}",
                buy_in_date=DATE,
            ),
            Sentence("no hay fecha de Recompra", "there is no buy-in date", buy_in_date=None),
        ),
    ],
)

DELAY_EXEMPTION = Phrasebook(
    "delay_exemption",
    given=[
        Sentence(
            "un Miembro obligado a entregar {asset} por {obligation}",
            "a member that must deliver {asset} under {obligation}",
            asset=NAME,
            obligation=choice(
                {
                    "spot": ("una Operación de Contado", "a spot trade"),
                    "ttv_return": (
                        "el flujo de regreso de una Operación TTV",
                        "the return leg of a securities loan",
                    ),
                    "ttv_initial": (
                        "el flujo de salida de una Operación TTV",
                        "the opening leg of a securities loan",
                    ),
                    "repo": ("una Operación Repo", "a repo"),
                }
            ),
        ),
        Either(
            Sentence(
                "que ningún retardo vigente lo afecta",
                "no current delay affects it",
                awaited_assets=[],
            ),
            Sentence(
                "que un retardo vigente le impide recibir {awaited_assets}",
                "a current delay keeps it from receiving {awaited_assets}",
                awaited_assets=listed(NAME),
            ),
        ),
    ],
    when=Sentence("ese Miembro no cumple su entrega", "that member fails to deliver"),
    then=[
        Sentence(
            "{exempt} de la declaración de Retardo",
            "it {exempt} from being declared in delay",
            exempt=choice(
                {True: ("queda exento", "is exempt"), False: ("no queda exento", "is not exempt")}
            ),
        )
    ],
)

CASH_DELAY = Phrasebook(
    "cash_delay",
    given=[
        Sentence(
            "que la etapa de solicitud de transferencia de efectivo terminó el {stage_end}",
            "the cash transfer request stage ended on {stage_end}",
            stage_end=TIME,
        )
    ],
    when=Either(
        Sentence(
            "el Miembro en retardo paga el efectivo el {paid_at}",
            "the member in delay pays the cash on {paid_at}",
            paid_at=TIME,
        ),
        Sentence(
            "el Miembro en retardo no paga el efectivo",
            "the member in delay does not pay the cash",
            paid_at=None,
        ),
    ),
    then=[
        Sentence(
            "el plazo para pagar vence el {deadline}",
            "the deadline to pay is {deadline}",
            deadline=TIME,
        ),
        Sentence(
            "el Miembro {within_grace} dentro del plazo",
            "the member {within_grace} by the deadline",
            within_grace=choice(
                {True: ("cumple", "performs"), False: ("no cumple", "does not perform")}
            ),
        ),
    ],
)

OMNIBUS_DELAY = Phrasebook(
    "omnibus_delay",
    given=[
        SETTLEMENT_DATE,
        Sentence(
            "que un Tercero de una Cuenta Ómnibus debe entregar {quantity}",
            "a third party in an omnibus account must deliver {quantity}",
            quantity=SHARES,
        ),
        DELIVERIES,
        Sentence(
            "que la falta de entrega {member_in_delay} un Retardo del Miembro",
            "the failure to deliver {member_in_delay} the member in delay",
            member_in_delay=choice({True: ("generó", "put"), False: ("no generó", "did not put")}),
        ),
    ],
    when=Sentence(
        "se revisa la entrega del Tercero al cierre del {as_of}",
        "the third party's delivery is reviewed at the close of {as_of}",
        as_of=DATE,
    ),
    then=[
        Sentence(
            "la Instrucción de Liquidación de Tercero {status}",
            "the third-party settlement instruction {status}",
            status=choice(
                {
                    **OPEN_STATES,
                    "cash_settlement": ("se liquida por diferencias", "is cash-settled"),
                }
            ),
        ),
        PENDING,
        DEADLINE,
        Sentence(
            "lo que deba el Tercero {paid_to}",
            "whatever the third party owes {paid_to}",
            earlier=["lo que se cobre al Tercero {paid_to}"],
            paid_to=choice(
                {
                    "clearing_house": (
                        "lo debita la Cámara para los afectados",
                        "is debited by the clearing house for the affected parties",
                        "lo debita la Cámara",
                    ),
                    "third_parties": (
                        "lo paga el Miembro a los Terceros afectados",
                        "is paid by the member to the affected third parties",
                    ),
                }
            ),
        ),
    ],
)
