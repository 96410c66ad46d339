# language: es
@articulo:6.5.3.3
Característica: Artículo 6.5.3.3 · Dólares a pagar en el contado de divisas
  Cada Miembro Liquidador tiene un solo saldo en Dólares por vencimiento. Los nombres de las
  entidades son ficticios.

  @numeral:formula
  Regla: Los «Dólares a pagar» son los comprados menos los vendidos
    > Dólares a pagar = (ΣMCO − ΣMVO)

    Pese a su nombre, el resultado es negativo para quien paga. Las tasas no influyen en él.

    Esquema del escenario: Una compra y una venta
      Cálculo: los Dólares son lo comprado − lo vendido; los Pesos, lo vendido × la tasa de venta −
      lo comprado × 3.200.

      Dadas las Operaciones de Contado sobre Divisas:
        | Miembro Liquidador | Lado   | Monto      | Tasa     | Vencimiento           |
        | Banco Andino       | compra | <comprado> | 3.200,00 | 22 de octubre de 2026 |
        | Banco Andino       | vende  | <vendido>  | <venta>  | 22 de octubre de 2026 |
      Cuando la Cámara compensa el vencimiento del jueves 22 de octubre de 2026
      Entonces el valor neto de cada Miembro es:
        | Miembro Liquidador | Pesos   | Dólares   |
        | Banco Andino       | <Pesos> | <Dólares> |

      Ejemplos:
        | motivo                               | comprado         | vendido          | venta    | Dólares                      | Pesos                          |
        | Vendió más                           |    US$750.000,00 |  US$2.000.000,00 | 3.205,00 | debe pagar US$1.250.000,00   | debe recibir $4.010.000.000,00 |
        | Compró más                           |  US$2.000.000,00 |    US$750.000,00 | 3.205,00 | debe recibir US$1.250.000,00 | debe pagar $3.996.250.000,00   |
        | Un centavo también se paga           | US$50.000.000,00 | US$50.000.000,01 | 3.200,00 | debe pagar US$0,01           | debe recibir $32,00            |
        | Los Pesos se anulan y los Dólares no |  US$1.005.000,00 |  US$1.000.000,00 | 3.216,00 | debe recibir US$5.000,00     | nada                           |
        | Puede deber ambas monedas            | US$10.000.000,00 | US$10.001.000,00 | 3.190,00 | debe pagar US$1.000,00       | debe pagar $96.810.000,00      |

  @numeral:inciso-1
  Regla: Cuenta el «valor neto de las Operaciones» de cada Miembro Liquidador

    Escenario: Dos ventas idénticas son dos ventas, y la que vence después no cuenta
      Cálculo: 2 × 500.000 Dólares, a 3.191,47.

      Dadas las Operaciones de Contado sobre Divisas:
        | Miembro Liquidador | Lado   | Monto         | Tasa     | Vencimiento           |
        | Banco Caribe       | compra | US$800.000,00 | 3.195,00 | 23 de octubre de 2026 |
        | Banco Caribe       | vende  | US$500.000,00 | 3.191,47 | 22 de octubre de 2026 |
        | Banco Caribe       | vende  | US$500.000,00 | 3.191,47 | 22 de octubre de 2026 |
      Cuando la Cámara compensa el vencimiento del jueves 22 de octubre de 2026
      Entonces el valor neto de cada Miembro es:
        | Miembro Liquidador | Pesos                          | Dólares                    |
        | Banco Caribe       | debe recibir $3.191.470.000,00 | debe pagar US$1.000.000,00 |

    Escenario: El viernes anterior a un festivo sabatino de Estados Unidos se liquida
      Cálculo: 1.000.000 × 3.250. Según la lectura adoptada cuenta la Reserva Federal, que abre el 3
      de julio de 2026.

      Dadas las Operaciones de Contado sobre Divisas:
        | Miembro Liquidador | Lado  | Monto           | Tasa     | Vencimiento        |
        | Banco Caribe       | vende | US$1.000.000,00 | 3.250,00 | 3 de julio de 2026 |
      Cuando la Cámara compensa el vencimiento del viernes 3 de julio de 2026
      Entonces el valor neto de cada Miembro es:
        | Miembro Liquidador | Pesos                          | Dólares                    |
        | Banco Caribe       | debe recibir $3.250.000.000,00 | debe pagar US$1.000.000,00 |

    Escenario: Sin Operaciones no hay saldos
      Cálculo: no hay nada que sumar.

      Dado que no hay Operaciones de Contado sobre Divisas
      Cuando la Cámara compensa el vencimiento del jueves 22 de octubre de 2026
      Entonces ningún Miembro debe pagar ni recibir

  @numeral:inciso-1
  Regla: Comprobaciones informáticas
    No añaden nada al artículo: buscan errores de programación al aplicar las reglas anteriores.

    @software
    Escenario: Miembros de nombre parecido no se compensan entre sí
      Cálculo: cada monto × 3.200. Una tilde o las mayúsculas bastan para distinguirlos.

      Dadas las Operaciones de Contado sobre Divisas:
        | Miembro Liquidador | Lado   | Monto         | Tasa     | Vencimiento           |
        | Banco Peña         | vende  | US$500.000,00 | 3.200,00 | 22 de octubre de 2026 |
        | Banco Pena         | compra | US$300.000,00 | 3.200,00 | 22 de octubre de 2026 |
        | BANCO PEÑA         | compra | US$200.000,00 | 3.200,00 | 22 de octubre de 2026 |
      Cuando la Cámara compensa el vencimiento del jueves 22 de octubre de 2026
      Entonces el valor neto de cada Miembro es:
        | Miembro Liquidador | Pesos                          | Dólares                    |
        | Banco Peña         | debe recibir $1.600.000.000,00 | debe pagar US$500.000,00   |
        | Banco Pena         | debe pagar $960.000.000,00     | debe recibir US$300.000,00 |
        | BANCO PEÑA         | debe pagar $640.000.000,00     | debe recibir US$200.000,00 |
