"""The duties that follow a late delivery, from its log: 4.6.1.1–5."""

from crcc_steps.notation import DATE, NAME, PESOS, YES_NO, choice, listed
from crcc_steps.phrasebook import Column, Either, Phrasebook, Sentence, Table
from crcc_steps.phrases.common import SHARES
from crcc_steps.phrases.logs import FINDINGS, LOG, TIMETABLE
from crcc_steps.phrases.spot_penalty import SETTLEMENT_DATE

LATE_MEMBER = Sentence(
    "que el Miembro en retardo es {late_member}",
    "the member in delay is {late_member}",
    late_member=NAME,
)
CURE = Either(
    Sentence(
        "que la entrega se completa el {cure_date}",
        "delivery is completed on {cure_date}",
        cure_date=DATE,
    ),
    Sentence("que la entrega no se completa", "delivery is not completed", cure_date=None),
)
PARTY = Column("Afectado", "Affected party", NAME)

PENALTY_DUTIES = Phrasebook(
    "penalty_duties",
    given=[
        Sentence(
            "un retardo del {delay_date} en una Operación {obligation}",
            "a delay on {delay_date} in a {obligation} trade",
            delay_date=DATE,
            obligation=choice({"repo": ("Repo", "Repo"), "spot": ("de Contado", "spot")}),
        ),
        LATE_MEMBER,
        Either(
            Sentence("que no hay Miembros afectados", "no member is affected", affected_members=[]),
            Sentence(
                "que los Miembros afectados son {affected_members}",
                "the affected members are {affected_members}",
                affected_members=listed(NAME),
            ),
        ),
        Sentence(
            "que se deben {to_holders} a los titulares y {to_clearing_house} a la Cámara",
            "{to_holders} is owed to the holders and {to_clearing_house} to the clearing house",
            to_holders=PESOS,
            to_clearing_house=PESOS,
        ),
        TIMETABLE,
        LOG,
    ],
    when=Sentence(
        "se revisa el registro de la consecuencia pecuniaria", "the log of the penalty is reviewed"
    ),
    then=FINDINGS,
)

SPOT_DELAY_DUTIES = Phrasebook(
    "spot_delay_duties",
    given=[
        SETTLEMENT_DATE,
        LATE_MEMBER,
        CURE,
        Either(
            Sentence("que no hay afectados", "nobody is affected", affected=[]),
            Table(
                "los afectados:",
                "the affected parties:",
                "affected",
                party=PARTY,
                owes_same_asset=Column("Debe el mismo Activo", "Owes the same asset", YES_NO),
            ),
        ),
        Either(
            Sentence(
                "que no se conoce el efectivo por devolver",
                "the cash to return is not known",
                refunds=[],
            ),
            Table(
                "el efectivo por devolver:",
                "the cash to return:",
                "refunds",
                date=Column("Fecha", "Date", DATE),
                party=PARTY,
                amount=Column("Monto", "Amount", PESOS),
            ),
        ),
        TIMETABLE,
        LOG,
    ],
    when=Sentence(
        "se revisa el registro del retardo hasta el {as_of}",
        "the log of the delay is reviewed up to {as_of}",
        as_of=DATE,
    ),
    then=FINDINGS,
)

BUY_IN_DUTIES = Phrasebook(
    "buy_in_duties",
    given=[
        Sentence(
            "una Recompra de {pending_quantity} que corresponde al {purchase_date}",
            "a buy-in of {pending_quantity} that is due on {purchase_date}",
            pending_quantity=SHARES,
            purchase_date=DATE,
        ),
        Either(
            Sentence("que no hay Sociedades Comisionistas", "there is no broker", brokers=[]),
            Table(
                "las Sociedades Comisionistas:",
                "the brokers:",
                "brokers",
                broker=Column("Sociedad Comisionista", "Broker", NAME),
                is_member=Column("Es Miembro", "Is a member", YES_NO),
                has_agreement=Column("Tiene convenio", "Has an agreement", YES_NO),
            ),
        ),
        TIMETABLE,
        LOG,
    ],
    when=Sentence("se revisa el registro de la Recompra", "the log of the buy-in is reviewed"),
    then=FINDINGS,
)

OMNIBUS_DUTIES = Phrasebook(
    "omnibus_duties",
    given=[
        SETTLEMENT_DATE,
        Sentence(
            "que no entrega {third_party}, Tercero de la Cuenta Ómnibus de {member}",
            "{third_party}, a third party in the omnibus account of {member}, does not deliver",
            third_party=NAME,
            member=NAME,
        ),
        CURE,
        TIMETABLE,
        LOG,
    ],
    when=Sentence(
        "se revisa el registro del Tercero hasta el {as_of}",
        "the log of the third party is reviewed up to {as_of}",
        as_of=DATE,
    ),
    then=FINDINGS,
)
