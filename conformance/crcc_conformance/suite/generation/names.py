"""Invented parties and real assets. Some names differ only by an accent, a zero or an ending."""

MEMBERS = (
    *("Banco Andino", "Valores Bolívar", "Banco Caribe", "Comisionista Nariño"),
    *("Banco Andino Sur", "Corredores del Quindío", "Fiduciaria Ibagué", "Acciones Güicán S.A."),
    *("Banco del Chocó", "Valores Bolivar", "Bursátil Tolima", "Corporación Guajira"),
)
CROWD = (*MEMBERS, *(f"Comisionista {number}" for number in range(1, 109)))
NON_CLEARING_MEMBERS = ("Valores Boyacá", "Corredores Atlántico", "Inversiones del Huila")
PAYMENT_AGENTS = ("Banco Pagador", "Banco del Pacífico")
HOLDERS = (
    *("Fondo Roble", "Textiles Cauca", "María Peña", "Maria Pena", "Fondo Roble II"),
    *("José Muñoz", "Café Montaña S.A.S.", "Pensiones Ceiba"),
)
ACCOUNTS = ("0010", "10", "0020", "010", "20", "100", "P-01", "T-7", *map(str, range(4101, 4221)))
LOOKALIKE_ASSETS = (
    *[("ISA", "ISAGEN"), ("BCOLOMBIA", "PFBCOLOM"), ("CEMARGOS", "PFCEMARGOS")],
    *[("GRUPOSURA", "GRUPOARGOS"), ("ECOPETROL", "ÉXITO")],
)
ASSETS = tuple(asset for pair in LOOKALIKE_ASSETS for asset in pair)
