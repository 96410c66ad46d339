"""A settlement's duties, from its log: 2.4.1.1–2, 2.4.2.3, 6.5.3.1 and 6.5.3.4."""

from crcc_steps.notation import DATE, NAME, YES_NO
from crcc_steps.phrasebook import Column, Either, Phrasebook, Sentence, Table
from crcc_steps.phrases.common import CLEARING_MEMBER, RECEIVES_OR_PAYS
from crcc_steps.phrases.fx_netting import NET_COLUMNS
from crcc_steps.phrases.logs import FINDINGS, LOG, TIMETABLE

RESULT = Column("Resultado", "Result", RECEIVES_OR_PAYS)

NETTING_DUTIES = Phrasebook(
    "netting_duties",
    given=[
        Either(
            Sentence(
                "que no hay Contratos por compensar", "no contract is to be netted", contracts=[]
            ),
            Table(
                "los Contratos por compensar:",
                "the contracts to be netted:",
                "contracts",
                contract=Column("Contrato", "Contract", NAME),
                stock_future=Column("Futuro sobre acciones", "Stock future", YES_NO),
                delivery_settled=Column("Liquidación por Entrega", "Settled by delivery", YES_NO),
            ),
        ),
        LOG,
    ],
    when=Sentence("se revisa el registro de la Compensación", "the log of the netting is reviewed"),
    then=FINDINGS,
)

DAILY_SETTLEMENT_DUTIES = Phrasebook(
    "daily_settlement_duties",
    given=[
        Sentence(
            "que la sesión del {session_date} se liquida el {payment_date}",
            "the session of {session_date} is settled on {payment_date}",
            session_date=DATE,
            payment_date=DATE,
        ),
        Either(
            Sentence("que ningún Miembro tiene resultado", "no member has a result", members=[]),
            Table(
                "los resultados de los Miembros Liquidadores:",
                "the clearing members' results:",
                "members",
                clearing_member=CLEARING_MEMBER,
                amount=RESULT,
                cud_account=Column("Cuenta CUD", "CUD account", NAME),
                debit_authorised=Column("Débito autorizado", "Debit authorised", YES_NO),
            ),
        ),
        Either(
            Sentence("que ningún cliente tiene resultado", "no client has a result", clients=[]),
            Table(
                "los resultados de los clientes:",
                "the clients' results:",
                "clients",
                member=Column("Miembro", "Member", NAME),
                client=Column("Cliente", "Client", NAME),
                amount=RESULT,
            ),
        ),
        TIMETABLE,
        LOG,
    ],
    when=Sentence(
        "se revisa el registro de la Liquidación Diaria",
        "the log of the daily settlement is reviewed",
    ),
    then=FINDINGS,
)

FX_SETTLEMENT_DUTIES = Phrasebook(
    "fx_settlement_duties",
    given=[
        Either(
            Sentence(
                "que no hay valores netos por liquidar", "nothing is to be settled", members=[]
            ),
            Table(
                "los valores netos por liquidar:",
                "the net values to be settled:",
                "members",
                **NET_COLUMNS,
                has_collateral=Column("Tiene garantías", "Has collateral", YES_NO),
            ),
        ),
        TIMETABLE,
        LOG,
    ],
    when=Sentence(
        "se revisa el registro del vencimiento del {value_date}",
        "the log of the value date {value_date} is reviewed",
        value_date=DATE,
    ),
    then=FINDINGS,
)
