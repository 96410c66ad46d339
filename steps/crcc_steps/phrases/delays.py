"""Late spot deliveries and payments, and omnibus accounts: 4.6.1.3–5."""

from crcc_steps.notation import DATE, NAME, TIME, choice, listed
from crcc_steps.phrasebook import Each, Either, Phrasebook, Sentence
from crcc_steps.phrases.common import SHARES
from crcc_steps.phrases.spot_penalty import SETTLEMENT_DATE

DELIVERIES = Either(
    Sentence("que no ha entregado ninguna acción", deliveries=[]),
    Each(
        "deliveries",
        Sentence("que entrega {quantity} el {date}", quantity=SHARES, date=DATE),
        accumulates=True,
    ),
)
OPEN_STATES = {"settled": "está cumplida", "late": "está en retardo"}
PENDING = Sentence("el saldo por entregar es de {pending_quantity}", pending_quantity=SHARES)
DEADLINE = Sentence("el plazo para entregar vence el {deadline}", deadline=DATE)

SPOT_DELAY_STATUS = Phrasebook(
    "spot_delay_status",
    given=[
        SETTLEMENT_DATE,
        Sentence("que el Miembro Liquidador debe entregar {quantity}", quantity=SHARES),
        DELIVERIES,
    ],
    when=Sentence("la Cámara revisa la entrega al cierre del {as_of}", as_of=DATE),
    then=[
        Sentence(
            "la Instrucción de Liquidación {status}",
            status=choice({**OPEN_STATES, "buy_in": "pasa a Recompra"}),
        ),
        PENDING,
        DEADLINE,
        Either(
            Sentence("la Recompra se hace el {buy_in_date}", buy_in_date=DATE),
            Sentence("no hay fecha de Recompra", buy_in_date=None),
        ),
    ],
)

DELAY_EXEMPTION = Phrasebook(
    "delay_exemption",
    given=[
        Sentence(
            "un Miembro obligado a entregar {asset} por {obligation}",
            asset=NAME,
            obligation=choice(
                {
                    "spot": "una Operación de Contado",
                    "ttv_return": "el flujo de regreso de una Operación TTV",
                    "ttv_initial": "el flujo de salida de una Operación TTV",
                    "repo": "una Operación Repo",
                }
            ),
        ),
        Either(
            Sentence("que ningún retardo vigente lo afecta", awaited_assets=[]),
            Sentence(
                "que un retardo vigente le impide recibir {awaited_assets}",
                awaited_assets=listed(NAME),
            ),
        ),
    ],
    when=Sentence("ese Miembro no cumple su entrega"),
    then=[
        Sentence(
            "{exempt} de la declaración de Retardo",
            exempt=choice({True: "queda exento", False: "no queda exento"}),
        )
    ],
)

CASH_DELAY = Phrasebook(
    "cash_delay",
    given=[
        Sentence(
            "que la etapa de solicitud de transferencia de efectivo terminó el {stage_end}",
            stage_end=TIME,
        )
    ],
    when=Either(
        Sentence("el Miembro en retardo paga el efectivo el {paid_at}", paid_at=TIME),
        Sentence("el Miembro en retardo no paga el efectivo", paid_at=None),
    ),
    then=[
        Sentence("el plazo para pagar vence el {deadline}", deadline=TIME),
        Sentence(
            "el Miembro {within_grace} dentro del plazo",
            within_grace=choice({True: "cumple", False: "no cumple"}),
        ),
    ],
)

OMNIBUS_DELAY = Phrasebook(
    "omnibus_delay",
    given=[
        SETTLEMENT_DATE,
        Sentence("que un Tercero de una Cuenta Ómnibus debe entregar {quantity}", quantity=SHARES),
        DELIVERIES,
        Sentence(
            "que la falta de entrega {member_in_delay} un Retardo del Miembro",
            member_in_delay=choice({True: "generó", False: "no generó"}),
        ),
    ],
    when=Sentence("se revisa la entrega del Tercero al cierre del {as_of}", as_of=DATE),
    then=[
        Sentence(
            "la Instrucción de Liquidación de Tercero {status}",
            status=choice({**OPEN_STATES, "cash_settlement": "se liquida por diferencias"}),
        ),
        PENDING,
        DEADLINE,
        Sentence(
            "lo que se cobre al Tercero {paid_to}",
            paid_to=choice(
                {
                    "clearing_house": "lo debita la Cámara",
                    "third_parties": "lo paga el Miembro a los Terceros afectados",
                }
            ),
        ),
    ],
)
