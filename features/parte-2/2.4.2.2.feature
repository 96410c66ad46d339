# language: es
@articulo:2.4.2.2
Característica: Artículo 2.4.2.2 · Ajuste diario de los futuros
  Dos fórmulas dan el ajuste del día. En ambas, m es el multiplicador y Q la cantidad de contratos,
  con «signo positivo» si son comprados y negativo si son vendidos. Los nombres de las entidades son
  ficticios.

  @numeral:a
  Regla: a. «Operaciones realizadas en el día»
    > LiqDif = (PLt − PNt) × m × Q

    Lo negociado hoy se valora contra el precio pactado, no contra el cierre de ayer.

    Escenario: El comprador recibe cuando el precio sube
      Cálculo: (3.420 − 3.400) × 50.000 × 3.

      Dado un futuro con multiplicador 50.000
      Y que el titular no tenía Posición Abierta
      Y que el titular compra hoy 3 contratos a 3.400,00
      Cuando la sesión cierra con un Precio de Liquidación de 3.420,00
      Entonces el titular recibe $3.000.000,00
      Y queda con una posición compradora de 3

    Esquema del escenario: Una operación abre la posición
      Cálculo: (cierre − precio pactado) × multiplicador × contratos, con el signo contrario para
      quien vende.

      Dado un futuro con multiplicador <multiplicador>
      Y que el titular no tenía Posición Abierta
      Y que el titular <lado> hoy <contratos> contratos a <pactado>
      Cuando la sesión cierra con un Precio de Liquidación de <cierre>
      Entonces el titular <resultado>
      Y queda con una posición <posición> de <contratos>

      Ejemplos:
        | motivo                     | multiplicador | lado   | contratos | pactado  | cierre   | resultado          | posición   |
        | El vendedor paga si sube   |        50.000 | vende  |         3 | 3.400,00 | 3.420,00 | paga $3.000.000,00 | vendedora  |
        | El comprador paga si baja  |     2.500.000 | compra |         4 |  118,875 |  118,545 | paga $3.300.000,00 | compradora |
        | El vendedor recibe si baja |         2.500 | vende  |         7 |  2.131,0 |  2.105,5 | recibe $446.250,00 | vendedora  |
        | Cierra al precio pactado   |         5.000 | compra |        12 | 3.400,00 | 3.400,00 | no recibe ni paga  | compradora |

    Escenario: El cierre de ayer no cuenta para quien no tenía posición
      Cálculo: (3.420 − 3.400) × 50.000 × 3. El precio de 3.350 no interviene.

      Dado un futuro con multiplicador 50.000
      Y que la sesión anterior cerró a 3.350,00 y dejó al titular con la posición cerrada
      Y que el titular compra hoy 3 contratos a 3.400,00
      Cuando la sesión cierra con un Precio de Liquidación de 3.420,00
      Entonces el titular recibe $3.000.000,00
      Y queda con una posición compradora de 3

  @numeral:b
  Regla: b. «Posiciones Abiertas del día anterior»
    > iqDif = (PLt − PLt−1) × m × Q

    Las Posiciones Abiertas se valoran de cierre a cierre.

    Lectura adoptada: la fórmula se imprime sin la L inicial de LiqDif, y lo tomamos por una errata.

    Esquema del escenario: La posición se valora de cierre a cierre
      Cálculo: (cierre de hoy − cierre anterior) × multiplicador × contratos, con el signo contrario
      para el vendedor.

      Dado un futuro con multiplicador <multiplicador>
      Y que la sesión anterior cerró a <anterior> y dejó al titular con <posición>
      Y que el titular no negocia hoy
      Cuando la sesión cierra con un Precio de Liquidación de <hoy>
      Entonces el titular <resultado>
      Y queda con <posición>

      Ejemplos:
        | motivo                                  | multiplicador | posición                          | anterior | hoy      | resultado                 |
        | Una posición grande gana                |        50.000 | una posición compradora de 40.000 | 3.248,87 | 3.262,40 | recibe $27.060.000.000,00 |
        | Su contraparte pierde lo mismo          |        50.000 | una posición vendedora de 40.000  | 3.248,87 | 3.262,40 | paga $27.060.000.000,00   |
        | Al mismo cierre se puede llegar bajando |        50.000 | una posición compradora de 40.000 | 3.270,00 | 3.262,40 | paga $15.200.000.000,00   |
        | Una caída del 40 % no tiene tope        |         1.000 | una posición compradora de 25     |    2.500 |    1.500 | paga $25.000.000,00       |
        | Sin posición no hay ajuste              |        50.000 | la posición cerrada               | 3.248,87 | 3.262,40 | no recibe ni paga         |

  @numeral:a @numeral:b
  Regla: La fórmula depende «del momento en que fue aceptada la Operación»
    Una operación se valora con la fórmula a el día en que se acepta y con la b los días siguientes.
    Los resultados de ambas se suman.

    Escenario: Un futuro de TRM a lo largo de seis sesiones
      Cálculo: 50.000 por 13,45, −20,34, 1,00, −7,57, 13,46 y 3,36. Los seis ajustes suman
      (1.853,36 − 1.850) × 50.000 = 168.000. Es un ejemplo de los folletos de producto de la Bolsa
      de Valores de Colombia.

      Dado un futuro con multiplicador 50.000
      Y que el titular no tenía Posición Abierta
      Y que el titular compra hoy 1 contrato a 1.850,00
      Cuando la sesión cierra con un Precio de Liquidación de 1.863,45
      Entonces el titular recibe $672.500,00
      Y queda con una posición compradora de 1

      Dado que la sesión anterior cerró a 1.863,45 y dejó al titular con una posición compradora de 1
      Y que el titular no negocia hoy
      Cuando la sesión cierra con un Precio de Liquidación de 1.843,11
      Entonces el titular paga $1.017.000,00

      Dado que la sesión anterior cerró a 1.843,11 y dejó al titular con una posición compradora de 1
      Cuando la sesión cierra con un Precio de Liquidación de 1.844,11
      Entonces el titular recibe $50.000,00

      Dado que la sesión anterior cerró a 1.844,11 y dejó al titular con una posición compradora de 1
      Cuando la sesión cierra con un Precio de Liquidación de 1.836,54
      Entonces el titular paga $378.500,00

      Dado que la sesión anterior cerró a 1.836,54 y dejó al titular con una posición compradora de 1
      Cuando la sesión cierra con un Precio de Liquidación de 1.850,00
      Entonces el titular recibe $673.000,00

      Dado que la sesión anterior cerró a 1.850,00 y dejó al titular con una posición compradora de 1
      Cuando la sesión cierra con un Precio de Liquidación de 1.853,36
      Entonces el titular recibe $168.000,00
      Y queda con una posición compradora de 1

    Escenario: El titular aumenta su posición
      Cálculo: lo de ayer, 13,53 × 50.000 × 10 = 6.765.000; lo de hoy, (3.262,40 − 3.270,00) ×
      50.000 × 5 = −1.900.000.

      Dado un futuro con multiplicador 50.000
      Y que la sesión anterior cerró a 3.248,87 y dejó al titular con una posición compradora de 10
      Y que el titular compra hoy 5 contratos a 3.270,00
      Cuando la sesión cierra con un Precio de Liquidación de 3.262,40
      Entonces el titular recibe $4.865.000,00
      Y queda con una posición compradora de 15

    Escenario: Lo negociado hoy se ajusta aunque el precio de cierre se repita
      Cálculo: lo de ayer, cero; lo de hoy, (3.248,87 − 3.252,00) × 50.000 × (−6).

      Dado un futuro con multiplicador 50.000
      Y que la sesión anterior cerró a 3.248,87 y dejó al titular con una posición vendedora de 10
      Y que el titular vende hoy 6 contratos a 3.252,00
      Cuando la sesión cierra con un Precio de Liquidación de 3.248,87
      Entonces el titular recibe $939.000,00
      Y queda con una posición vendedora de 16

    Escenario: Comprar y vender lo mismo no borra el ajuste de la posición anterior
      Cálculo: lo de ayer, 13,53 × 50.000 × 10 = 6.765.000; lo de hoy, (3.258 − 3.251) × 50.000 ×
      4 = 1.400.000.

      Dado un futuro con multiplicador 50.000
      Y que la sesión anterior cerró a 3.248,87 y dejó al titular con una posición compradora de 10
      Y que el titular vende hoy 4 contratos a 3.258,00
      Y que el titular compra hoy 4 contratos a 3.251,00
      Cuando la sesión cierra con un Precio de Liquidación de 3.262,40
      Entonces el titular recibe $8.165.000,00
      Y queda con una posición compradora de 10

  @numeral:inciso-final
  Regla: Un ajuste positivo «compensará los cargos ocasionados por otros conceptos»
    Al Miembro Liquidador se le abona lo que sobre. Un ajuste negativo «será debitado», junto con
    los demás cargos.

    Esquema del escenario: El ajuste del futuro frente a una Prima y unas Garantías
      Cálculo: (cierre − 3.250) × 50.000 × 10, menos 3.638.500 de la Prima y 1.361.500 de Garantías,
      que suman 5.000.000.

      Dados los Miembros Liquidadores:
        | Miembro Liquidador | Autoriza invertir |
        | Banco Andino       | no                |
      Y las Cuentas:
        | Cuenta | Titular      | Miembro Liquidador |
        | 0010   | Banco Andino | Banco Andino       |
      Y los Contratos:
        | Contrato  | Clase  | Multiplicador | Liquidación Diaria | Precio anterior | Precio de Liquidación |
        | TRM-SEP26 | futuro |        50.000 | sí                 | 3.250,00        | <cierre>              |
        | TRM-C3300 | opción |        50.000 | no                 |                 |                       |
      Y las Posiciones Abiertas al cierre anterior:
        | Cuenta | Contrato  | Posición         |
        | 0010   | TRM-SEP26 | compradora de 10 |
      Y las Operaciones del día:
        | Cuenta | Contrato  | Lado   | Cantidad | Precio |
        | 0010   | TRM-C3300 | compra |        1 |  72,77 |
      Y los importes calculados por Garantías:
        | Cuenta | Concepto               | Efectivo           |
        | 0010   | Garantías Individuales | paga $1.361.500,00 |
      Cuando la Cámara liquida la sesión del martes 4 de agosto de 2026
      Entonces las órdenes de transferencia son:
        | Miembro Liquidador | Efectivo | En la cuenta CUD de |
        | Banco Andino       | <neto>   | Banco Andino        |

      Ejemplos:
        | motivo                             | cierre   | neto                 |
        | El ajuste cubre los cargos y sobra | 3.265,00 | recibe $2.500.000,00 |
        | Los cubre exactamente              | 3.260,00 | no recibe ni paga    |
        | Los cubre en parte                 | 3.254,00 | paga $3.000.000,00   |
        | Es negativo y se suma a ellos      | 3.246,00 | paga $7.000.000,00   |

  @numeral:a @numeral:b
  Regla: Comprobaciones informáticas
    No añaden nada al artículo: buscan errores de programación al aplicar las reglas anteriores.

    @software
    Esquema del escenario: Una operación con multiplicadores e importes extremos
      Cálculo: (cierre − precio pactado) × multiplicador × contratos, con el signo contrario para
      quien vende.

      Dado un futuro con multiplicador <multiplicador>
      Y que el titular no tenía Posición Abierta
      Y que el titular <lado> hoy <contratos> contratos a <pactado>
      Cuando la sesión cierra con un Precio de Liquidación de <cierre>
      Entonces el titular <resultado>
      Y queda con una posición <posición> de <contratos>

      Ejemplos:
        | motivo                                | multiplicador | lado   | contratos     | pactado      | cierre       | resultado                  | posición   |
        | Nada se redondea antes de multiplicar |           0,5 | compra |         1.001 |     100,0025 |     100,1375 | recibe $67,5675            | compradora |
        | Los billones conservan los centavos   |             1 | vende  | 3.000.000.001 | 1.000.000,00 | 1.002.500,31 | paga $7.500.930.002.500,31 | vendedora  |

    @software
    Escenario: Cada operación se valora a su precio, sin promediar ni descartar las repetidas
      Cálculo: 50.000 × (10 × 3 + 10 × 3 + 8,99 × 1 − 5 × 2 + 2,50 × 7 − 1 × 4 − 2 × 5 + 4 × 6 +
      12,25 × 2 − 0,75 × 8 + 3 × 1 + 6,10 × 9) = 50.000 × 162,89.

      Dado un futuro con multiplicador 50.000
      Y que el titular no tenía Posición Abierta
      Y que el titular compra hoy 3 contratos a 3.250,00
      Y que el titular compra hoy 3 contratos a 3.250,00
      Y que el titular compra hoy 1 contrato a 3.251,01
      Y que el titular vende hoy 2 contratos a 3.255,00
      Y que el titular compra hoy 7 contratos a 3.257,50
      Y que el titular vende hoy 4 contratos a 3.259,00
      Y que el titular compra hoy 5 contratos a 3.262,00
      Y que el titular vende hoy 6 contratos a 3.264,00
      Y que el titular compra hoy 2 contratos a 3.247,75
      Y que el titular vende hoy 8 contratos a 3.259,25
      Y que el titular vende hoy 1 contrato a 3.263,00
      Y que el titular compra hoy 9 contratos a 3.253,90
      Cuando la sesión cierra con un Precio de Liquidación de 3.260,00
      Entonces el titular recibe $8.144.500,00
      Y queda con una posición compradora de 9

    @software
    Esquema del escenario: Una posición con multiplicadores e importes extremos
      Cálculo: (cierre de hoy − cierre anterior) × multiplicador × contratos, con el signo contrario
      para el vendedor.

      Dado un futuro con multiplicador <multiplicador>
      Y que la sesión anterior cerró a <anterior> y dejó al titular con <posición>
      Y que el titular no negocia hoy
      Cuando la sesión cierra con un Precio de Liquidación de <hoy>
      Entonces el titular <resultado>
      Y queda con <posición>

      Ejemplos:
        | motivo                                     | multiplicador | posición                               | anterior     | hoy          | resultado                    |
        | Un centavo también se cobra                |           0,5 | una posición vendedora de 2            |       100,00 |       100,01 | paga $0,01                   |
        | Los cierres conservan sus cuatro decimales |         2.500 | una posición compradora de 40          |     100,0025 |     100,1371 | recibe $13.460,00            |
        | Los billones conservan los centavos        |             1 | una posición compradora de 999.999.999 | 1.000.000,00 | 1.006.123,45 | recibe $6.123.449.993.876,55 |

    @software
    Escenario: En la Liquidación Diaria las dos fórmulas se aplican a cada Cuenta
      Cálculo: Banco Andino cierra su posición, 50.000 × (13,53 × 8 − 6,90 × 8) = 2.652.000.
      Exportadora Muñoz la invierte, 50.000 × (−13,53 × 8 + 6,90 × 8 + 2,40 × 4) = −2.172.000.
      Cafetera Quindío, con un multiplicador fraccionario, 0,5 × (0,135 × 2.000 − 0,0375 × 400) =
      127,50.

      Dados los Miembros Liquidadores:
        | Miembro Liquidador | Autoriza invertir |
        | Banco Andino       | no                |
      Y las Cuentas:
        | Cuenta | Titular           | Miembro Liquidador |
        | 0010   | Banco Andino      | Banco Andino       |
        | 0020   | Exportadora Muñoz | Banco Andino       |
        | 0025   | Cafetera Quindío  | Banco Andino       |
      Y los Contratos:
        | Contrato  | Clase  | Multiplicador | Liquidación Diaria | Precio anterior | Precio de Liquidación |
        | TRM-SEP26 | futuro |        50.000 | sí                 |        3.248,87 |              3.262,40 |
        | IND-SEP26 | futuro |           0,5 | sí                 |        100,0025 |              100,1375 |
      Y las Posiciones Abiertas al cierre anterior:
        | Cuenta | Contrato  | Posición            |
        | 0010   | TRM-SEP26 | compradora de 8     |
        | 0020   | TRM-SEP26 | vendedora de 8      |
        | 0025   | IND-SEP26 | compradora de 2.000 |
      Y las Operaciones del día:
        | Cuenta | Contrato  | Lado   | Cantidad | Precio   |
        | 0020   | TRM-SEP26 | compra |        8 | 3.255,50 |
        | 0010   | TRM-SEP26 | vende  |        8 | 3.255,50 |
        | 0025   | IND-SEP26 | vende  |      400 | 100,1000 |
        | 0020   | TRM-SEP26 | compra |        4 | 3.260,00 |
      Y que no hay importes por Garantías
      Cuando la Cámara liquida la sesión del martes 4 de agosto de 2026
      Entonces el neto de cada titular es:
        | Titular           | Miembro Liquidador | Efectivo             |
        | Banco Andino      | Banco Andino       | recibe $2.652.000,00 |
        | Exportadora Muñoz | Banco Andino       | paga $2.172.000,00   |
        | Cafetera Quindío  | Banco Andino       | recibe $127,50       |
      Y las órdenes de transferencia son:
        | Miembro Liquidador | Efectivo           | En la cuenta CUD de |
        | Banco Andino       | recibe $480.127,50 | Banco Andino        |

    @software
    Esquema del escenario: En la Liquidación Diaria rige el multiplicador informado para la sesión
      Cálculo: (2.320 − 2.300) × multiplicador × 10.

      Dados los Miembros Liquidadores:
        | Miembro Liquidador | Autoriza invertir |
        | Banco Andino       | no                |
      Y las Cuentas:
        | Cuenta | Titular      | Miembro Liquidador |
        | 0010   | Banco Andino | Banco Andino       |
      Y los Contratos:
        | Contrato  | Clase  | Multiplicador   | Liquidación Diaria | Precio anterior | Precio de Liquidación |
        | ACC-SEP26 | futuro | <multiplicador> | sí                 |           2.300 |                 2.320 |
      Y las Posiciones Abiertas al cierre anterior:
        | Cuenta | Contrato  | Posición         |
        | 0010   | ACC-SEP26 | compradora de 10 |
      Y que no hay Operaciones en el día
      Y que no hay importes por Garantías
      Cuando la Cámara liquida la sesión del martes 4 de agosto de 2026
      Entonces las órdenes de transferencia son:
        | Miembro Liquidador | Efectivo | En la cuenta CUD de |
        | Banco Andino       | <ajuste> | Banco Andino        |

      Ejemplos:
        | motivo                                    | multiplicador | ajuste             |
        | El multiplicador habitual                 |         1.000 | recibe $200.000,00 |
        | El mismo Contrato, con otro multiplicador |      1.037,25 | recibe $207.450,00 |

    @software
    Escenario: En la Liquidación Diaria, los billones conservan los centavos
      Cálculo: lo de ayer, 2.500,31 × 3.000.000.001; lo de hoy, (1.002.500,31 − 1.002.500,06) ×
      (−3.000.000.000) = −750.000.000.

      Dados los Miembros Liquidadores:
        | Miembro Liquidador | Autoriza invertir |
        | Banco Andino       | no                |
      Y las Cuentas:
        | Cuenta | Titular     | Miembro Liquidador | Miembro no Liquidador |
        | 0030   | Fondo Peñón | Banco Andino       | Comisionista Delta    |
      Y los Contratos:
        | Contrato  | Clase  | Multiplicador | Liquidación Diaria | Precio anterior | Precio de Liquidación |
        | IND-DIC26 | futuro |             1 | sí                 |    1.000.000,00 |          1.002.500,31 |
      Y las Posiciones Abiertas al cierre anterior:
        | Cuenta | Contrato  | Posición                    |
        | 0030   | IND-DIC26 | compradora de 3.000.000.001 |
      Y las Operaciones del día:
        | Cuenta | Contrato  | Lado  | Cantidad      | Precio       |
        | 0030   | IND-DIC26 | vende | 3.000.000.000 | 1.002.500,06 |
      Y que no hay importes por Garantías
      Cuando la Cámara liquida la sesión del martes 4 de agosto de 2026
      Entonces el neto de cada titular es:
        | Titular     | Miembro Liquidador | Miembro no Liquidador | Efectivo                     |
        | Fondo Peñón | Banco Andino       | Comisionista Delta    | recibe $7.500.180.002.500,31 |
      Y el neto de cada Miembro no Liquidador es:
        | Miembro no Liquidador | Miembro Liquidador | Efectivo                     |
        | Comisionista Delta    | Banco Andino       | recibe $7.500.180.002.500,31 |
      Y las órdenes de transferencia son:
        | Miembro Liquidador | Efectivo                     | En la cuenta CUD de |
        | Banco Andino       | recibe $7.500.180.002.500,31 | Banco Andino        |
