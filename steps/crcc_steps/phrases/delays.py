"""Late spot deliveries and payments, the buy-in and omnibus accounts: 4.6.1.3–5."""

from crcc_steps.notation import DATE, NAME, PESOS, TIME, choice, counted, listed
from crcc_steps.phrasebook import Each, Either, Phrasebook, Sentence
from crcc_steps.phrases.penalties import SETTLEMENT_DATE

SHARES = counted("acción", "acciones")
ACCEPTED = choice({True: "se acepta", False: "no se acepta"})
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

BUY_IN = Phrasebook(
    "buy_in",
    given=[
        Sentence("un saldo sin entregar de {pending_quantity}", pending_quantity=SHARES),
        Sentence(
            "que el afectado entregó {cash_from_affected} en efectivo", cash_from_affected=PESOS
        ),
        Either(
            Sentence("que la compra se calza a {purchase_price} por acción", purchase_price=PESOS),
            Sentence("que no es posible comprar las acciones", purchase_price=None),
        ),
        Sentence(
            "un plazo negociado de {negotiated_days}",
            negotiated_days=counted("día hábil", "días hábiles"),
        ),
        Sentence(
            "que la Liquidación Anticipada {accepts_t0} para t+0 y {accepts_t1} para t+1",
            accepts_t0=ACCEPTED,
            accepts_t1=ACCEPTED,
        ),
    ],
    when=Sentence("la Cámara acude a la Bolsa el {purchase_date}", purchase_date=DATE),
    then=[
        Sentence("la Cámara compra {purchase_quantity}", purchase_quantity=SHARES),
        Either(
            Sentence("la compra se liquida el {settlement_date}", settlement_date=DATE),
            Sentence("no hay compra que liquidar", settlement_date=None),
        ),
        Either(
            Sentence(
                "se cargan {charge_to_late_member} al Miembro Liquidador en Retardo",
                charge_to_late_member=PESOS,
            ),
            Sentence("no hay costo de compra que cargar", charge_to_late_member=None),
        ),
        Sentence(
            "el retardo termina con {outcome}",
            outcome=choice(
                {
                    "delivered": "la transferencia de las acciones al afectado",
                    "cash_settlement": "una Liquidación por Diferencias",
                }
            ),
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
