# language: es
@articulo:2.4.2.1
Característica: Artículo 2.4.2.1 · Conceptos incluidos en la Liquidación Diaria
  Cinco conceptos mueven efectivo cada día entre la Cámara y sus Miembros. Los ajustes de Garantías
  y su remuneración se calculan con normas que no tenemos: aquí son datos. Los nombres de las
  entidades son ficticios.

  @numeral:1
  Regla: 1. Se ajustan los futuros «cuyo Tipo de Liquidación incluya la Liquidación Diaria»
    Se valoran las «Posiciones Abiertas» de toda la estructura: la cuenta propia y los terceros,
    tanto del Miembro Liquidador como de sus Miembros no Liquidadores.

    Antecedentes:
      Dados los Miembros Liquidadores:
        | Miembro Liquidador | Autoriza invertir |
        | Banco Andino       | no                |

    Escenario: Se valoran las cuatro clases de Cuenta
      Cálculo: cada contrato comprado gana (3.262,40 − 3.248,87) × 50.000 = 676.500, y cada uno
      vendido los pierde. El Miembro: (10 − 4 + 2 − 5) × 676.500.

      Dadas las Cuentas:
        | Cuenta | Titular            | Miembro Liquidador | Miembro no Liquidador |
        | 0010   | Banco Andino       | Banco Andino       |                       |
        | 0020   | Exportadora Muñoz  | Banco Andino       |                       |
        | 0035   | Comisionista Delta | Banco Andino       | Comisionista Delta    |
        | 0030   | Fondo Peñón        | Banco Andino       | Comisionista Delta    |
      Y los Contratos:
        | Contrato  | Clase  | Multiplicador | Liquidación Diaria | Precio anterior | Precio de Liquidación |
        | TRM-SEP26 | futuro |        50.000 | sí                 |        3.248,87 |              3.262,40 |
      Y las Posiciones Abiertas al cierre anterior:
        | Cuenta | Contrato  | Posición         |
        | 0010   | TRM-SEP26 | compradora de 10 |
        | 0020   | TRM-SEP26 | vendedora de 4   |
        | 0035   | TRM-SEP26 | compradora de 2  |
        | 0030   | TRM-SEP26 | vendedora de 5   |
      Y que no hay Operaciones en el día
      Y que no hay importes por Garantías
      Cuando la Cámara liquida la sesión del martes 4 de agosto de 2026
      Entonces el neto de cada titular es:
        | Titular            | Miembro Liquidador | Miembro no Liquidador | Efectivo             |
        | Banco Andino       | Banco Andino       |                       | recibe $6.765.000,00 |
        | Exportadora Muñoz  | Banco Andino       |                       | paga $2.706.000,00   |
        | Comisionista Delta | Banco Andino       | Comisionista Delta    | recibe $1.353.000,00 |
        | Fondo Peñón        | Banco Andino       | Comisionista Delta    | paga $3.382.500,00   |
      Y el neto de cada Miembro no Liquidador es:
        | Miembro no Liquidador | Miembro Liquidador | Efectivo           |
        | Comisionista Delta    | Banco Andino       | paga $2.029.500,00 |
      Y las órdenes de transferencia son:
        | Miembro Liquidador | Efectivo             | En la cuenta CUD de |
        | Banco Andino       | recibe $2.029.500,00 | Banco Andino        |

    Escenario: Cada Contrato se valora con su precio y su multiplicador
      Cálculo: septiembre, 13,53 × 50.000 × 10 = 6.765.000; diciembre, 11,25 × 50.000 × (−10) =
      −5.625.000; TES, −0,605 × 2.500.000 × 3 = −4.537.500. Los dos vencimientos no se anulan.

      Dadas las Cuentas:
        | Cuenta | Titular           | Miembro Liquidador |
        | 0020   | Exportadora Muñoz | Banco Andino       |
      Y los Contratos:
        | Contrato  | Clase  | Multiplicador | Liquidación Diaria | Precio anterior | Precio de Liquidación |
        | TRM-SEP26 | futuro |        50.000 | sí                 |        3.248,87 |              3.262,40 |
        | TRM-DIC26 | futuro |        50.000 | sí                 |        3.301,15 |              3.312,40 |
        | TES-SEP26 | futuro |     2.500.000 | sí                 |         119,150 |               118,545 |
      Y las Posiciones Abiertas al cierre anterior:
        | Cuenta | Contrato  | Posición         |
        | 0020   | TES-SEP26 | compradora de 3  |
        | 0020   | TRM-SEP26 | compradora de 10 |
        | 0020   | TRM-DIC26 | vendedora de 10  |
      Y que no hay Operaciones en el día
      Y que no hay importes por Garantías
      Cuando la Cámara liquida la sesión del martes 4 de agosto de 2026
      Entonces el neto de cada titular es:
        | Titular           | Miembro Liquidador | Efectivo           |
        | Exportadora Muñoz | Banco Andino       | paga $3.397.500,00 |

    Escenario: Un futuro sin Liquidación Diaria no mueve efectivo, aunque cambie de precio o se negocie
      Cálculo: solo cuenta el futuro con Liquidación Diaria: 13,53 × 50.000 × 1.

      Dadas las Cuentas:
        | Cuenta | Titular           | Miembro Liquidador |
        | 0020   | Exportadora Muñoz | Banco Andino       |
      Y los Contratos:
        | Contrato  | Clase  | Multiplicador | Liquidación Diaria | Precio anterior | Precio de Liquidación |
        | TRM-PLAZO | futuro |        50.000 | no                 |        3.250,00 |              3.270,00 |
        | TRM-SEP26 | futuro |        50.000 | sí                 |        3.248,87 |              3.262,40 |
      Y las Posiciones Abiertas al cierre anterior:
        | Cuenta | Contrato  | Posición          |
        | 0020   | TRM-PLAZO | compradora de 100 |
        | 0020   | TRM-SEP26 | compradora de 1   |
      Y las Operaciones del día:
        | Cuenta | Contrato  | Lado   | Cantidad | Precio   |
        | 0020   | TRM-PLAZO | compra |       30 | 3.255,00 |
      Y que no hay importes por Garantías
      Cuando la Cámara liquida la sesión del martes 4 de agosto de 2026
      Entonces el neto de cada titular es:
        | Titular           | Miembro Liquidador | Efectivo           |
        | Exportadora Muñoz | Banco Andino       | recibe $676.500,00 |

    Escenario: Un futuro sin Liquidación Diaria no necesita precio del día
      Cálculo: no hay nada que valorar.

      Dadas las Cuentas:
        | Cuenta | Titular           | Miembro Liquidador |
        | 0020   | Exportadora Muñoz | Banco Andino       |
      Y los Contratos:
        | Contrato  | Clase  | Multiplicador | Liquidación Diaria |
        | TRM-PLAZO | futuro |        50.000 | no                 |
      Y las Posiciones Abiertas al cierre anterior:
        | Cuenta | Contrato  | Posición         |
        | 0020   | TRM-PLAZO | vendedora de 100 |
      Y las Operaciones del día:
        | Cuenta | Contrato  | Lado  | Cantidad | Precio   |
        | 0020   | TRM-PLAZO | vende |       30 | 3.255,00 |
      Y que no hay importes por Garantías
      Cuando la Cámara liquida la sesión del martes 4 de agosto de 2026
      Entonces ningún titular recibe ni paga
      Y ningún Miembro Liquidador recibe ni paga

    Escenario: Un Contrato que se negocia por primera vez no necesita precio anterior
      Cálculo: dos compras idénticas, 2 × (3.350,25 − 3.348,00) × 50.000 × 6.

      Dadas las Cuentas:
        | Cuenta | Titular           | Miembro Liquidador |
        | 0020   | Exportadora Muñoz | Banco Andino       |
      Y los Contratos:
        | Contrato  | Clase  | Multiplicador | Liquidación Diaria | Precio de Liquidación |
        | TRM-MAR27 | futuro |        50.000 | sí                 |              3.350,25 |
      Y que no había Posiciones Abiertas
      Y las Operaciones del día:
        | Cuenta | Contrato  | Lado   | Cantidad | Precio   |
        | 0020   | TRM-MAR27 | compra |        6 | 3.348,00 |
        | 0020   | TRM-MAR27 | compra |        6 | 3.348,00 |
      Y que no hay importes por Garantías
      Cuando la Cámara liquida la sesión del martes 4 de agosto de 2026
      Entonces el neto de cada titular es:
        | Titular           | Miembro Liquidador | Efectivo             |
        | Exportadora Muñoz | Banco Andino       | recibe $1.350.000,00 |

  @numeral:1.a
  Regla: 1 a. «Futuros comprados»
    El titular de Futuros comprados recibe lo que el precio subió desde el
    «cierre del día anterior», y paga lo que bajó.

    Esquema del escenario: El comprador mantiene su posición
      Cálculo: (precio de hoy − precio anterior) × contratos × multiplicador.

      Dado un futuro con multiplicador <multiplicador>
      Y que la sesión anterior cerró a <anterior> y dejó al titular con una posición compradora de <contratos>
      Y que el titular no negocia hoy
      Cuando la sesión cierra con un Precio de Liquidación de <hoy>
      Entonces el titular <resultado>
      Y queda con una posición compradora de <contratos>

      Ejemplos:
        | motivo                      | multiplicador | contratos | anterior | hoy      | resultado            |
        | La TRM sube 13,53           |        50.000 |        10 | 3.248,87 | 3.262,40 | recibe $6.765.000,00 |
        | El TES baja 0,605           |     2.500.000 |        10 |  119,150 |  118,545 | paga $15.125.000,00  |
        | El precio no cambia         |        50.000 |        10 | 3.248,87 | 3.248,87 | no recibe ni paga    |
        | La TRM sube lo mínimo, 0,01 |        50.000 |         1 | 3.248,87 | 3.248,88 | recibe $500,00       |

  @numeral:1.b
  Regla: 1 b. «Futuros vendidos»
    El titular de Futuros vendidos recibe lo que el precio bajó desde el cierre anterior, y paga lo
    que subió.

    Esquema del escenario: El vendedor mantiene su posición
      Cálculo: (precio anterior − precio de hoy) × contratos × multiplicador. La primera fila es un
      ejemplo de los folletos de producto de la Bolsa de Valores de Colombia (BVC).

      Dado un futuro con multiplicador <multiplicador>
      Y que la sesión anterior cerró a <anterior> y dejó al titular con una posición vendedora de <contratos>
      Y que el titular no negocia hoy
      Cuando la sesión cierra con un Precio de Liquidación de <hoy>
      Entonces el titular <resultado>
      Y queda con una posición vendedora de <contratos>

      Ejemplos:
        | motivo                       | multiplicador | contratos | anterior | hoy      | resultado              |
        | La TRM baja 62,86 (BVC)      |        50.000 |        50 | 2.029,50 | 1.966,64 | recibe $157.150.000,00 |
        | El COLCAP sube 25,5          |        25.000 |        40 |  2.105,5 |  2.131,0 | paga $25.500.000,00    |
        | El precio no cambia          |        25.000 |        40 |  2.105,5 |  2.105,5 | no recibe ni paga      |
        | El TES sube lo mínimo, 0,005 |     2.500.000 |         1 |  119,150 |  119,155 | paga $12.500,00        |

  @numeral:1.c
  Regla: 1 c. «Futuros comprados y vendidos en la misma sesión»
    Cuenta «el precio de venta menos el precio de compra». El precio de cierre no influye.

    Esquema del escenario: El titular compra y vende la misma cantidad
      Cálculo: (venta − compra) × 5 × 50.000.

      Dado un futuro con multiplicador 50.000
      Y que el titular no tenía Posición Abierta
      Y que el titular compra hoy 5 contratos a <compra>
      Y que el titular vende hoy 5 contratos a <venta>
      Cuando la sesión cierra con un Precio de Liquidación de <cierre>
      Entonces el titular <resultado>
      Y queda con la posición cerrada

      Ejemplos:
        | motivo                        | compra   | venta    | cierre   | resultado            |
        | Vende 8,50 más caro           | 3.250,10 | 3.258,60 | 3.262,40 | recibe $2.125.000,00 |
        | Con otro cierre gana lo mismo | 3.250,10 | 3.258,60 | 3.100,00 | recibe $2.125.000,00 |
        | Vende 8,50 más barato         | 3.258,60 | 3.250,10 | 3.262,40 | paga $2.125.000,00   |
        | Vende al mismo precio         | 3.250,10 | 3.250,10 | 3.262,40 | no recibe ni paga    |

    Escenario: El titular vende primero y luego compra solo una parte
      Cálculo: los 4 que compra, (3.256 − 3.250) × 4 × 50.000 = 1.200.000; los 6 que siguen
      vendidos, (3.256 − 3.258) × 6 × 50.000 = −600.000.

      Dado un futuro con multiplicador 50.000
      Y que el titular no tenía Posición Abierta
      Y que el titular vende hoy 10 contratos a 3.256,00
      Y que el titular compra hoy 4 contratos a 3.250,00
      Cuando la sesión cierra con un Precio de Liquidación de 3.258,00
      Entonces el titular recibe $600.000,00
      Y queda con una posición vendedora de 6

  @numeral:1.d
  Regla: 1 d. «Futuros comprados que se venden en el día»
    Lo vendido se valora del cierre anterior al «precio de venta». Lo que queda abierto se valora
    hasta el cierre de hoy.

    Esquema del escenario: El comprador de 8 contratos vende
      Cálculo: (venta − 3.248,87) × 50.000 por cada contrato que cierra. Cada uno que conserva gana
      676.500. Cada uno que vende de más pierde (3.262,40 − 3.255,50) × 50.000 = 345.000.

      Dado un futuro con multiplicador 50.000
      Y que la sesión anterior cerró a 3.248,87 y dejó al titular con una posición compradora de 8
      Y que el titular vende hoy <vendidos> contratos a <venta>
      Cuando la sesión cierra con un Precio de Liquidación de 3.262,40
      Entonces el titular <resultado>
      Y queda con <posición>

      Ejemplos:
        | motivo                                 | vendidos | venta    | resultado            | posición                     |
        | Vende todo, 6,63 más caro              |        8 | 3.255,50 | recibe $2.652.000,00 | la posición cerrada          |
        | Vende todo, 8,87 más barato            |        8 | 3.240,00 | paga $3.548.000,00   | la posición cerrada          |
        | Vende todo al precio de ayer           |        8 | 3.248,87 | no recibe ni paga    | la posición cerrada          |
        | Vende una parte: 994.500 + 3.382.500   |        3 | 3.255,50 | recibe $4.377.000,00 | una posición compradora de 5 |
        | Pasa a vendedor: 2.652.000 − 1.380.000 |       12 | 3.255,50 | recibe $1.272.000,00 | una posición vendedora de 4  |

  @numeral:1.e
  Regla: 1 e. «Futuros vendidos que se compran en el día»
    Lo comprado se valora del «precio de compra» al cierre anterior. Lo que queda abierto se valora
    hasta el cierre de hoy.

    Esquema del escenario: El vendedor de 20 contratos compra
      Cálculo: (119,150 − compra) × 2.500.000 por cada contrato que cierra. Cada uno que conserva
      gana 1.512.500. Cada uno que compra de más pierde (118,875 − 118,545) × 2.500.000 = 825.000.

      Dado un futuro con multiplicador 2.500.000
      Y que la sesión anterior cerró a 119,150 y dejó al titular con una posición vendedora de 20
      Y que el titular compra hoy <comprados> contratos a <compra>
      Cuando la sesión cierra con un Precio de Liquidación de 118,545
      Entonces el titular <resultado>
      Y queda con <posición>

      Ejemplos:
        | motivo                                   | comprados | compra  | resultado             | posición                     |
        | Compra todo, 0,275 más barato            |        20 | 118,875 | recibe $13.750.000,00 | la posición cerrada          |
        | Compra todo, 0,255 más caro              |        20 | 119,405 | paga $12.750.000,00   | la posición cerrada          |
        | Compra una parte: 3.437.500 + 22.687.500 |         5 | 118,875 | recibe $26.125.000,00 | una posición vendedora de 15 |
        | Pasa a comprador: 13.750.000 − 4.950.000 |        26 | 118,875 | recibe $8.800.000,00  | una posición compradora de 6 |

  @numeral:2
  Regla: 2. «Prima de los Contratos de Opciones»
    El comprador paga, y el vendedor recibe, el producto de los contratos, el multiplicador y el
    «precio pactado de la operación».

    Esquema del escenario: Valor de la Prima
      Cálculo: contratos × multiplicador × precio. La primera fila es un ejemplo de los folletos de
      producto de la Bolsa de Valores de Colombia (BVC).

      Dada una opción con multiplicador <multiplicador>
      Y que el martes 4 de agosto de 2026 el titular <operación> a <precio>
      Cuando la Cámara liquida la Prima
      Entonces el titular <resultado>
      Y el pago se hace el miércoles 5 de agosto de 2026

      Ejemplos:
        | motivo                                | multiplicador | operación             | precio | resultado                 |
        | El comprador paga (BVC)               |        50.000 | compra 1 contrato     |  72,77 | paga $3.638.500,00        |
        | El vendedor recibe lo mismo           |        50.000 | vende 1 contrato      |  72,77 | recibe $3.638.500,00      |
        | Miles de contratos                    |        50.000 | vende 5.000 contratos |  72,77 | recibe $18.192.500.000,00 |
        | El precio conserva sus tres decimales |         1.000 | compra 37 contratos   | 85,125 | paga $3.149.625,00        |

  @numeral:2
  Regla: 2. La Prima se paga «al día hábil siguiente de la negociación»

    Esquema del escenario: Fecha de pago de la Prima
      Cálculo: 2 × 50.000 × 41,35, el primer día hábil de Colombia posterior a la negociación.

      Dada una opción con multiplicador 50.000
      Y que el <negociación> el titular compra 2 contratos a 41,35
      Cuando la Cámara liquida la Prima
      Entonces el titular paga $4.135.000,00
      Y el pago se hace el <pago>

      Ejemplos:
        | motivo                                 | negociación                       | pago                           |
        | Fin de semana y de mes                 | viernes 31 de julio de 2026       | lunes 3 de agosto de 2026      |
        | Festivo trasladado al lunes            | viernes 15 de mayo de 2026        | martes 19 de mayo de 2026      |
        | Semana Santa                           | miércoles 1 de abril de 2026      | lunes 6 de abril de 2026       |
        | Un festivo de Estados Unidos no cuenta | miércoles 25 de noviembre de 2026 | jueves 26 de noviembre de 2026 |
        | El 24 de diciembre es hábil            | miércoles 23 de diciembre de 2026 | jueves 24 de diciembre de 2026 |

    Esquema del escenario: La Prima del 30 de diciembre depende de si el 31 es hábil
      Cálculo: 2 × 50.000 × 41,35. El viernes 1 de enero es festivo en ambas lecturas.

      Dado que se sigue la lectura «<lectura>»
      Y una opción con multiplicador 50.000
      Y que el miércoles 30 de diciembre de 2026 el titular vende 2 contratos a 41,35
      Cuando la Cámara liquida la Prima
      Entonces el titular recibe $4.135.000,00
      Y el pago se hace el <pago>

      Ejemplos:
        | motivo            | lectura              | pago                           |
        | El 31 no es hábil | cierre de fin de año | lunes 4 de enero de 2027       |
        | El 31 es hábil    | fin de año hábil     | jueves 31 de diciembre de 2026 |

  @numeral:2
  Regla: 2. La Prima se paga «por una única vez» y «por cada operación»
    Una opción no se ajusta a precios de mercado: después de la Prima, mantenerla abierta no mueve
    efectivo.

    Lectura adoptada: cada Prima se calcula por separado y luego entra en el neto del día.

    Antecedentes:
      Dados los Miembros Liquidadores:
        | Miembro Liquidador | Autoriza invertir |
        | Banco Andino       | no                |
      Y las Cuentas:
        | Cuenta | Titular           | Miembro Liquidador |
        | 0020   | Exportadora Muñoz | Banco Andino       |
        | 0025   | Cafetera Quindío  | Banco Andino       |

    Escenario: Cada operación causa su Prima, a su propio precio
      Cálculo: Exportadora Muñoz, (−2 × 72,77 − 2 × 72,77 + 4 × 75,10) × 50.000 = 466.000; Cafetera
      Quindío, −37 × 85,125 × 1.000.

      Dados los Contratos:
        | Contrato  | Clase  | Multiplicador | Liquidación Diaria |
        | TRM-C3300 | opción |        50.000 | no                 |
        | ACC-P2400 | opción |         1.000 | no                 |
      Y que no había Posiciones Abiertas
      Y las Operaciones del día:
        | Cuenta | Contrato  | Lado   | Cantidad | Precio |
        | 0020   | TRM-C3300 | compra |        2 |  72,77 |
        | 0020   | TRM-C3300 | compra |        2 |  72,77 |
        | 0025   | ACC-P2400 | compra |       37 | 85,125 |
        | 0020   | TRM-C3300 | vende  |        4 |  75,10 |
      Y que no hay importes por Garantías
      Cuando la Cámara liquida la sesión del martes 4 de agosto de 2026
      Entonces el neto de cada titular es:
        | Titular           | Miembro Liquidador | Efectivo           |
        | Exportadora Muñoz | Banco Andino       | recibe $466.000,00 |
        | Cafetera Quindío  | Banco Andino       | paga $3.149.625,00 |
      Y el pago se hace el miércoles 5 de agosto de 2026

    Esquema del escenario: Las opciones abiertas no se valoran, aunque tengan precio de cierre
      Cálculo: solo cuenta la Prima de la venta de hoy, 3 × 50.000 × 78,00.

      Dados los Contratos:
        | Contrato  | Clase  | Multiplicador | Liquidación Diaria | Precio anterior | Precio de Liquidación |
        | TRM-C3300 | opción |        50.000 | <diaria>           |           72,77 |                 80,15 |
      Y las Posiciones Abiertas al cierre anterior:
        | Cuenta | Contrato  | Posición         |
        | 0020   | TRM-C3300 | compradora de 40 |
        | 0025   | TRM-C3300 | vendedora de 40  |
      Y las Operaciones del día:
        | Cuenta | Contrato  | Lado  | Cantidad | Precio |
        | 0020   | TRM-C3300 | vende |        3 |  78,00 |
      Y que no hay importes por Garantías
      Cuando la Cámara liquida la sesión del martes 4 de agosto de 2026
      Entonces el neto de cada titular es:
        | Titular           | Miembro Liquidador | Efectivo              |
        | Exportadora Muñoz | Banco Andino       | recibe $11.700.000,00 |
        | Cafetera Quindío  | Banco Andino       | no recibe ni paga     |

      Ejemplos:
        | motivo                                              | diaria |
        | La opción no tiene Liquidación Diaria               | no     |
        | Aunque la tuviera, el numeral 1 solo ajusta futuros | sí     |

  @numeral:3
  Regla: 3. «Garantías Individuales»
    Los «ajustes de los montos requeridos» entran en el neto del día, se haya autorizado o no
    invertir las Garantías.

    Esquema del escenario: El ajuste de Garantías Individuales se suma al del futuro
      Cálculo: el futuro deja 13,53 × 50.000 × 10 = 6.765.000 a favor; se le suma o resta el ajuste.

      Dados los Miembros Liquidadores:
        | Miembro Liquidador | Autoriza invertir |
        | Banco Andino       | <autoriza>        |
      Y las Cuentas:
        | Cuenta | Titular           | Miembro Liquidador |
        | 0020   | Exportadora Muñoz | Banco Andino       |
      Y los Contratos:
        | Contrato  | Clase  | Multiplicador | Liquidación Diaria | Precio anterior | Precio de Liquidación |
        | TRM-SEP26 | futuro |        50.000 | sí                 |        3.248,87 |              3.262,40 |
      Y las Posiciones Abiertas al cierre anterior:
        | Cuenta | Contrato  | Posición         |
        | 0020   | TRM-SEP26 | compradora de 10 |
      Y que no hay Operaciones en el día
      Y los importes calculados por Garantías:
        | Cuenta | Concepto               | Efectivo |
        | 0020   | Garantías Individuales | <ajuste> |
      Cuando la Cámara liquida la sesión del martes 4 de agosto de 2026
      Entonces el neto de cada titular es:
        | Titular           | Miembro Liquidador | Efectivo |
        | Exportadora Muñoz | Banco Andino       | <neto>   |
      Y las órdenes de transferencia son:
        | Miembro Liquidador | Efectivo | En la cuenta CUD de |
        | Banco Andino       | <neto>   | Banco Andino        |

      Ejemplos:
        | motivo                               | autoriza | ajuste                | neto                  |
        | Se exige más Garantía                | no       | paga $12.500.000,00   | paga $5.735.000,00    |
        | Se libera Garantía                   | no       | recibe $12.500.000,00 | recibe $19.265.000,00 |
        | Se exige un centavo más de lo ganado | sí       | paga $6.765.000,01    | paga $0,01            |

  @numeral:4
  Regla: 4. «Garantías Extraordinarias»
    Sus ajustes entran en el neto del día junto con los de las Individuales. El «Margin Call» es
    otro procedimiento, que no se trata aquí.

    Antecedentes:
      Dados los Miembros Liquidadores:
        | Miembro Liquidador | Autoriza invertir |
        | Banco Andino       | no                |
      Y las Cuentas:
        | Cuenta | Titular           | Miembro Liquidador |
        | 0020   | Exportadora Muñoz | Banco Andino       |
      Y que no hay Contratos por valorar
      Y que no había Posiciones Abiertas
      Y que no hay Operaciones en el día

    Esquema del escenario: Las dos clases de Garantías se suman
      Cálculo: el ajuste de las Extraordinarias, menos 12.500.000,25 de las Individuales.

      Dados los importes calculados por Garantías:
        | Cuenta | Concepto                  | Efectivo            |
        | 0020   | Garantías Individuales    | paga $12.500.000,25 |
        | 0020   | Garantías Extraordinarias | <ajuste>            |
      Cuando la Cámara liquida la sesión del martes 4 de agosto de 2026
      Entonces el neto de cada titular es:
        | Titular           | Miembro Liquidador | Efectivo |
        | Exportadora Muñoz | Banco Andino       | <neto>   |
      Y las órdenes de transferencia son:
        | Miembro Liquidador | Efectivo | En la cuenta CUD de |
        | Banco Andino       | <neto>   | Banco Andino        |

      Ejemplos:
        | motivo                      | ajuste                | neto                  |
        | Se exigen ambas             | paga $80.000.000,00   | paga $92.500.000,25   |
        | Se libera la Extraordinaria | recibe $80.000.000,00 | recibe $67.499.999,75 |

    Escenario: Dos ajustes iguales en una Cuenta cuentan ambos
      Cálculo: 2 × 40.000.000.

      Dados los importes calculados por Garantías:
        | Cuenta | Concepto                  | Efectivo            |
        | 0020   | Garantías Extraordinarias | paga $40.000.000,00 |
        | 0020   | Garantías Extraordinarias | paga $40.000.000,00 |
      Cuando la Cámara liquida la sesión del martes 4 de agosto de 2026
      Entonces el neto de cada titular es:
        | Titular           | Miembro Liquidador | Efectivo            |
        | Exportadora Muñoz | Banco Andino       | paga $80.000.000,00 |

  @numeral:5
  Regla: 5. «Remuneración de las Garantías»
    Se entrega «la totalidad de la remuneración» al Miembro «que haya autorizado su inversión».

    Lectura adoptada: el texto no dice qué clase de Miembro autoriza. Vale la decisión del Miembro
    no Liquidador para sus Cuentas, si tomó una, y en lo demás la del Miembro Liquidador.

    Lectura adoptada: la remuneración se anota en la Cuenta que la produjo. El numeral la entrega
    «al Miembro» y no dice si este debe trasladarla al titular.

    Escenario: Quien autorizó recibe la remuneración de toda su estructura, y quien no, ninguna
      Cálculo: Banco Andino, 84.210,55 + 15.400,20 + 10.300,10. Los 52.000,40 de Valores Bolívar no
      cuentan.

      Dados los Miembros Liquidadores:
        | Miembro Liquidador | Autoriza invertir |
        | Valores Bolívar    | no                |
        | Banco Andino       | sí                |
      Y las Cuentas:
        | Cuenta | Titular           | Miembro Liquidador | Miembro no Liquidador |
        | 0010   | Banco Andino      | Banco Andino       |                       |
        | 0020   | Exportadora Muñoz | Banco Andino       |                       |
        | 0030   | Fondo Peñón       | Banco Andino       | Comisionista Delta    |
        | 0040   | Valores Bolívar   | Valores Bolívar    |                       |
      Y que no hay Contratos por valorar
      Y que no había Posiciones Abiertas
      Y que no hay Operaciones en el día
      Y los importes calculados por Garantías:
        | Cuenta | Concepto                      | Efectivo          |
        | 0010   | Remuneración de las Garantías | recibe $84.210,55 |
        | 0040   | Remuneración de las Garantías | recibe $52.000,40 |
        | 0020   | Remuneración de las Garantías | recibe $15.400,20 |
        | 0030   | Remuneración de las Garantías | recibe $10.300,10 |
      Cuando la Cámara liquida la sesión del martes 4 de agosto de 2026
      Entonces el neto de cada titular es:
        | Titular           | Miembro Liquidador | Miembro no Liquidador | Efectivo          |
        | Banco Andino      | Banco Andino       |                       | recibe $84.210,55 |
        | Exportadora Muñoz | Banco Andino       |                       | recibe $15.400,20 |
        | Fondo Peñón       | Banco Andino       | Comisionista Delta    | recibe $10.300,10 |
      Y el neto de cada Miembro no Liquidador es:
        | Miembro no Liquidador | Miembro Liquidador | Efectivo          |
        | Comisionista Delta    | Banco Andino       | recibe $10.300,10 |
      Y las órdenes de transferencia son:
        | Miembro Liquidador | Efectivo           | En la cuenta CUD de |
        | Banco Andino       | recibe $109.910,85 | Banco Andino        |
        | Valores Bolívar    | no recibe ni paga  | Valores Bolívar     |

    Esquema del escenario: La decisión del Miembro no Liquidador vale solo para sus Cuentas
      Cálculo: Fondo Peñón paga 1.000.000 de Garantías, menos 10.300,10 si hay remuneración. La
      Cuenta propia sigue la decisión del Miembro Liquidador.

      Dados los Miembros Liquidadores:
        | Miembro Liquidador | Autoriza invertir |
        | Valores Bolívar    | <Liquidador>      |
      Y las Cuentas:
        | Cuenta | Titular         | Miembro Liquidador | Miembro no Liquidador | El no Liquidador autoriza invertir |
        | 0030   | Fondo Peñón     | Valores Bolívar    | Comisionista Delta    | <no Liquidador>                    |
        | 0040   | Valores Bolívar | Valores Bolívar    |                       |                                    |
      Y que no hay Contratos por valorar
      Y que no había Posiciones Abiertas
      Y que no hay Operaciones en el día
      Y los importes calculados por Garantías:
        | Cuenta | Concepto                      | Efectivo           |
        | 0030   | Remuneración de las Garantías | recibe $10.300,10  |
        | 0030   | Garantías Individuales        | paga $1.000.000,00 |
        | 0040   | Remuneración de las Garantías | recibe $52.000,40  |
      Cuando la Cámara liquida la sesión del martes 4 de agosto de 2026
      Entonces el neto de cada titular es:
        | Titular         | Miembro Liquidador | Miembro no Liquidador | Efectivo        |
        | Fondo Peñón     | Valores Bolívar    | Comisionista Delta    | <fondo>         |
        | Valores Bolívar | Valores Bolívar    |                       | <cuenta propia> |

      Ejemplos:
        | motivo                            | Liquidador | no Liquidador | fondo              | cuenta propia     |
        | Solo autoriza el no Liquidador    | no         | sí            | paga $989.699,90   | no recibe ni paga |
        | Solo autoriza el Liquidador       | sí         | no            | paga $1.000.000,00 | recibe $52.000,40 |
        | Autorizan ambos: se abona una vez | sí         | sí            | paga $989.699,90   | recibe $52.000,40 |
        | El no Liquidador no ha decidido   | no         |               | paga $1.000.000,00 | no recibe ni paga |

    Esquema del escenario: Otra lectura: solo cuenta la autorización del Miembro Liquidador
      Cálculo: Fondo Peñón paga 1.000.000 de Garantías, menos 250.000 si el Miembro Liquidador
      autorizó invertir.

      Dado que se sigue la lectura «solo decide el Miembro Liquidador»
      Y los Miembros Liquidadores:
        | Miembro Liquidador | Autoriza invertir |
        | Valores Bolívar    | <Liquidador>      |
      Y las Cuentas:
        | Cuenta | Titular     | Miembro Liquidador | Miembro no Liquidador | El no Liquidador autoriza invertir |
        | 0030   | Fondo Peñón | Valores Bolívar    | Comisionista Delta    | <no Liquidador>                    |
      Y que no hay Contratos por valorar
      Y que no había Posiciones Abiertas
      Y que no hay Operaciones en el día
      Y los importes calculados por Garantías:
        | Cuenta | Concepto                      | Efectivo           |
        | 0030   | Remuneración de las Garantías | recibe $250.000,00 |
        | 0030   | Garantías Individuales        | paga $1.000.000,00 |
      Cuando la Cámara liquida la sesión del martes 4 de agosto de 2026
      Entonces el neto de cada titular es:
        | Titular     | Miembro Liquidador | Miembro no Liquidador | Efectivo |
        | Fondo Peñón | Valores Bolívar    | Comisionista Delta    | <neto>   |

      Ejemplos:
        | motivo                         | Liquidador | no Liquidador | neto               |
        | Solo autoriza el no Liquidador | no         | sí            | paga $1.000.000,00 |
        | Solo autoriza el Liquidador    | sí         | no            | paga $750.000,00   |

    Esquema del escenario: Otra lectura: la remuneración es del Miembro y no llega al titular
      Cálculo: el titular paga 1.000.000 de Garantías. Al Miembro que recibe la remuneración se le
      restan 250.000.

      Dado que se sigue la lectura «<lectura>»
      Y los Miembros Liquidadores:
        | Miembro Liquidador | Autoriza invertir |
        | Valores Bolívar    | sí                |
      Y las Cuentas:
        | Cuenta | Titular     | Miembro Liquidador | Miembro no Liquidador | El no Liquidador autoriza invertir |
        | 0030   | Fondo Peñón | Valores Bolívar    | Comisionista Delta    | <no Liquidador>                    |
      Y que no hay Contratos por valorar
      Y que no había Posiciones Abiertas
      Y que no hay Operaciones en el día
      Y los importes calculados por Garantías:
        | Cuenta | Concepto                      | Efectivo           |
        | 0030   | Remuneración de las Garantías | recibe $250.000,00 |
        | 0030   | Garantías Individuales        | paga $1.000.000,00 |
      Cuando la Cámara liquida la sesión del martes 4 de agosto de 2026
      Entonces el neto de cada titular es:
        | Titular     | Miembro Liquidador | Miembro no Liquidador | Efectivo           |
        | Fondo Peñón | Valores Bolívar    | Comisionista Delta    | paga $1.000.000,00 |
      Y el neto de cada Miembro no Liquidador es:
        | Miembro no Liquidador | Miembro Liquidador | Efectivo                 |
        | Comisionista Delta    | Valores Bolívar    | <neto del no Liquidador> |
      Y las órdenes de transferencia son:
        | Miembro Liquidador | Efectivo         | En la cuenta CUD de |
        | Valores Bolívar    | paga $750.000,00 | Valores Bolívar     |

      Ejemplos:
        | motivo                          | lectura                                                   | no Liquidador | neto del no Liquidador |
        | Se queda en el Liquidador       | la remuneración se abona solo al Miembro Liquidador       | sí            | paga $1.000.000,00     |
        | Autorizó el no Liquidador       | la remuneración se abona al Miembro que autorizó invertir | sí            | paga $750.000,00       |
        | El no Liquidador no ha decidido | la remuneración se abona al Miembro que autorizó invertir |               | paga $1.000.000,00     |

  @numeral:2 @numeral:4
  Regla: Comprobaciones informáticas
    No añaden nada al artículo: buscan errores de programación al aplicar las reglas anteriores.

    @software
    Esquema del escenario: La Prima con multiplicadores e importes extremos
      Cálculo: contratos × multiplicador × precio.

      Dada una opción con multiplicador <multiplicador>
      Y que el martes 4 de agosto de 2026 el titular <operación> a <precio>
      Cuando la Cámara liquida la Prima
      Entonces el titular <resultado>
      Y el pago se hace el miércoles 5 de agosto de 2026

      Ejemplos:
        | motivo                                | multiplicador | operación                    | precio   | resultado                  |
        | Nada se redondea antes de multiplicar |           2,5 | vende 1.001 contratos        |   12,345 | recibe $30.893,3625        |
        | Una Prima de un centavo               |             1 | compra 1 contrato            |     0,01 | paga $0,01                 |
        | Los billones conservan los centavos   |             1 | compra 999.999.999 contratos | 6.123,45 | paga $6.123.449.993.876,55 |

    @software
    Esquema del escenario: El pago de la Prima en julio y en año bisiesto
      Cálculo: 2 × 50.000 × 41,35, el primer día hábil de Colombia posterior a la negociación.

      Dada una opción con multiplicador 50.000
      Y que el <negociación> el titular compra 2 contratos a 41,35
      Cuando la Cámara liquida la Prima
      Entonces el titular paga $4.135.000,00
      Y el pago se hace el <pago>

      Ejemplos:
        | motivo                         | negociación                     | pago                         |
        | Festivo de julio, desde 2026   | viernes 10 de julio de 2026     | martes 14 de julio de 2026   |
        | En 2025 ese festivo no existía | viernes 11 de julio de 2025     | lunes 14 de julio de 2025    |
        | Año bisiesto                   | miércoles 28 de febrero de 2024 | jueves 29 de febrero de 2024 |

    @software
    Esquema del escenario: Garantías por billones
      Cálculo: el ajuste de las Extraordinarias, menos 12.500.000,25 de las Individuales.

      Dados los Miembros Liquidadores:
        | Miembro Liquidador | Autoriza invertir |
        | Banco Andino       | no                |
      Y las Cuentas:
        | Cuenta | Titular           | Miembro Liquidador |
        | 0020   | Exportadora Muñoz | Banco Andino       |
      Y que no hay Contratos por valorar
      Y que no había Posiciones Abiertas
      Y que no hay Operaciones en el día
      Y los importes calculados por Garantías:
        | Cuenta | Concepto                  | Efectivo            |
        | 0020   | Garantías Individuales    | paga $12.500.000,25 |
        | 0020   | Garantías Extraordinarias | <ajuste>            |
      Cuando la Cámara liquida la sesión del martes 4 de agosto de 2026
      Entonces el neto de cada titular es:
        | Titular           | Miembro Liquidador | Efectivo |
        | Exportadora Muñoz | Banco Andino       | <neto>   |
      Y las órdenes de transferencia son:
        | Miembro Liquidador | Efectivo | En la cuenta CUD de |
        | Banco Andino       | <neto>   | Banco Andino        |

      Ejemplos:
        | motivo                              | ajuste                     | neto                       |
        | Los billones conservan los centavos | paga $7.345.666.401.234,06 | paga $7.345.678.901.234,31 |
