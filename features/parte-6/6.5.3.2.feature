# language: es
@articulo:6.5.3.2
Característica: Artículo 6.5.3.2 · Pesos a pagar en el contado de divisas
  Cada Miembro Liquidador tiene un solo saldo en Pesos por vencimiento. Comprar y vender se dicen
  siempre de los Dólares. Los nombres de las entidades son ficticios.

  @numeral:formula
  Regla: Los «Pesos a pagar» son las ventas menos las compras, cada una a su tasa
    > Pesos a pagar = Σ(MVO * TVO) − Σ(MCO * TCO)

    Pese a su nombre, el resultado es negativo para quien paga y positivo para quien recibe.

    Esquema del escenario: Una sola Operación
      Cálculo: monto × tasa. Quien compra los Dólares paga los Pesos.

      Dadas las Operaciones de Contado sobre Divisas:
        | Miembro Liquidador | Lado   | Monto   | Tasa   | Vencimiento        |
        | Banco Andino       | <lado> | <monto> | <tasa> | 7 de enero de 2026 |
      Cuando la Cámara compensa el vencimiento del miércoles 7 de enero de 2026
      Entonces el valor neto de cada Miembro es:
        | Miembro Liquidador | Pesos   | Dólares           |
        | Banco Andino       | <Pesos> | <Dólares> <monto> |

      Ejemplos:
        | motivo                                | lado   | monto           | tasa       | Pesos                          | Dólares      |
        | El comprador paga Pesos               | compra | US$1.000.000,00 |   3.730,26 | debe pagar $3.730.260.000,00   | debe recibir |
        | El vendedor los recibe                | vende  | US$1.000.000,00 |   3.730,26 | debe recibir $3.730.260.000,00 | debe pagar   |
        | La tasa conserva sus cuatro decimales | compra |   US$250.000,00 | 3.730,2675 | debe pagar $932.566.875,00     | debe recibir |
        | El monto conserva sus centavos        | vende  |     US$1.000,37 |   3.730,26 | debe recibir $3.731.640,1962   | debe pagar   |

    Esquema del escenario: Comprar y vender el mismo monto deja solo la diferencia de tasas
      Cálculo: 500.000 × (tasa de venta − 3.730,00).

      Dadas las Operaciones de Contado sobre Divisas:
        | Miembro Liquidador | Lado   | Monto         | Tasa     | Vencimiento        |
        | Banco Andino       | compra | US$500.000,00 | 3.730,00 | 7 de enero de 2026 |
        | Banco Andino       | vende  | US$500.000,00 | <venta>  | 7 de enero de 2026 |
      Cuando la Cámara compensa el vencimiento del miércoles 7 de enero de 2026
      Entonces el valor neto de cada Miembro es:
        | Miembro Liquidador | Pesos   | Dólares |
        | Banco Andino       | <Pesos> | nada    |

      Ejemplos:
        | motivo                      | venta    | Pesos                      |
        | Vende más caro              | 3.734,50 | debe recibir $2.250.000,00 |
        | Vende un centavo más barato | 3.729,99 | debe pagar $5.000,00       |
        | Vende a la misma tasa       | 3.730,00 | nada                       |

    Escenario: Cada Operación va a su tasa, sin promediar
      Cálculo: ventas, 1.119.630.000 + 373.555.000 = 1.493.185.000; compras, 3.730.260.000 +
      932.025.000 = 4.662.285.000.

      Dadas las Operaciones de Contado sobre Divisas:
        | Miembro Liquidador | Lado   | Monto           | Tasa     | Vencimiento        |
        | Banco Andino       | compra | US$1.000.000,00 | 3.730,26 | 7 de enero de 2026 |
        | Banco Andino       | vende  |   US$300.000,00 | 3.732,10 | 7 de enero de 2026 |
        | Banco Andino       | compra |   US$250.000,00 | 3.728,10 | 7 de enero de 2026 |
        | Banco Andino       | vende  |   US$100.000,00 | 3.735,55 | 7 de enero de 2026 |
      Cuando la Cámara compensa el vencimiento del miércoles 7 de enero de 2026
      Entonces el valor neto de cada Miembro es:
        | Miembro Liquidador | Pesos                        | Dólares                    |
        | Banco Andino       | debe pagar $3.169.100.000,00 | debe recibir US$850.000,00 |

  @numeral:inciso-1
  Regla: El neto se calcula «a nivel de Miembro Liquidador», el día «de vencimiento»
    Las Operaciones que vencen antes o después no cuentan.

    Escenario: Tres vencimientos seguidos se liquidan cada uno en su día
      Cálculo: el 21, 400.000 × 3.180; el 22, 1.000.000 × 3.191,47; el 23, 700.000 × 3.200.

      Dadas las Operaciones de Contado sobre Divisas:
        | Miembro Liquidador | Lado   | Monto           | Tasa     | Vencimiento           |
        | Banco Andino       | vende  |   US$400.000,00 | 3.180,00 | 21 de octubre de 2026 |
        | Banco Andino       | compra | US$1.000.000,00 | 3.191,47 | 22 de octubre de 2026 |
        | Banco Andino       | vende  |   US$700.000,00 | 3.200,00 | 23 de octubre de 2026 |
      Cuando la Cámara compensa el vencimiento del miércoles 21 de octubre de 2026
      Entonces el valor neto de cada Miembro es:
        | Miembro Liquidador | Pesos                          | Dólares                  |
        | Banco Andino       | debe recibir $1.272.000.000,00 | debe pagar US$400.000,00 |
      Cuando la Cámara compensa el vencimiento del jueves 22 de octubre de 2026
      Entonces el valor neto de cada Miembro es:
        | Miembro Liquidador | Pesos                        | Dólares                      |
        | Banco Andino       | debe pagar $3.191.470.000,00 | debe recibir US$1.000.000,00 |
      Cuando la Cámara compensa el vencimiento del viernes 23 de octubre de 2026
      Entonces el valor neto de cada Miembro es:
        | Miembro Liquidador | Pesos                          | Dólares                  |
        | Banco Andino       | debe recibir $2.240.000.000,00 | debe pagar US$700.000,00 |

    Escenario: Seis compraventas entre tres Miembros
      Cálculo: en millones de Pesos, Banco Andino, −3.190 + 1.596 − 797 + 319,5 = −2.071,5; Banco
      Caribe, 3.190 − 6.382 − 319,5 + 2.394,75 = −1.116,75; Valores Bolívar, −1.596 + 6.382 + 797 −
      2.394,75 = 3.188,25. Los tres suman cero.

      Dadas las Operaciones de Contado sobre Divisas:
        | Miembro Liquidador | Lado   | Monto           | Tasa     | Vencimiento           |
        | Banco Andino       | compra | US$1.000.000,00 | 3.190,00 | 22 de octubre de 2026 |
        | Banco Caribe       | vende  | US$1.000.000,00 | 3.190,00 | 22 de octubre de 2026 |
        | Valores Bolívar    | compra |   US$500.000,00 | 3.192,00 | 22 de octubre de 2026 |
        | Banco Andino       | vende  |   US$500.000,00 | 3.192,00 | 22 de octubre de 2026 |
        | Banco Caribe       | compra | US$2.000.000,00 | 3.191,00 | 22 de octubre de 2026 |
        | Valores Bolívar    | vende  | US$2.000.000,00 | 3.191,00 | 22 de octubre de 2026 |
        | Banco Andino       | compra |   US$250.000,00 | 3.188,00 | 22 de octubre de 2026 |
        | Valores Bolívar    | vende  |   US$250.000,00 | 3.188,00 | 22 de octubre de 2026 |
        | Banco Caribe       | compra |   US$100.000,00 | 3.195,00 | 22 de octubre de 2026 |
        | Banco Andino       | vende  |   US$100.000,00 | 3.195,00 | 22 de octubre de 2026 |
        | Valores Bolívar    | compra |   US$750.000,00 | 3.193,00 | 22 de octubre de 2026 |
        | Banco Caribe       | vende  |   US$750.000,00 | 3.193,00 | 22 de octubre de 2026 |
      Cuando la Cámara compensa el vencimiento del jueves 22 de octubre de 2026
      Entonces el valor neto de cada Miembro es:
        | Miembro Liquidador | Pesos                          | Dólares                    |
        | Banco Andino       | debe pagar $2.071.500.000,00   | debe recibir US$650.000,00 |
        | Banco Caribe       | debe pagar $1.116.750.000,00   | debe recibir US$350.000,00 |
        | Valores Bolívar    | debe recibir $3.188.250.000,00 | debe pagar US$1.000.000,00 |

  @numeral:formula @numeral:inciso-1
  Regla: Comprobaciones informáticas
    No añaden nada al artículo: buscan errores de programación al aplicar las reglas anteriores.

    @software
    Esquema del escenario: Una Operación por billones de Pesos
      Cálculo: monto × tasa. Quien compra los Dólares paga los Pesos.

      Dadas las Operaciones de Contado sobre Divisas:
        | Miembro Liquidador | Lado   | Monto   | Tasa   | Vencimiento        |
        | Banco Andino       | <lado> | <monto> | <tasa> | 7 de enero de 2026 |
      Cuando la Cámara compensa el vencimiento del miércoles 7 de enero de 2026
      Entonces el valor neto de cada Miembro es:
        | Miembro Liquidador | Pesos   | Dólares           |
        | Banco Andino       | <Pesos> | <Dólares> <monto> |

      Ejemplos:
        | motivo                              | lado   | monto               | tasa     | Pesos                            | Dólares      |
        | Los billones conservan los centavos | compra | US$2.600.000.001,00 | 3.730,31 | debe pagar $9.698.806.003.730,31 | debe recibir |

    @software
    Escenario: Un día en que nada vence no deja saldos
      Cálculo: ninguna vence el 22 de octubre de 2026; solo coinciden en el día del mes.

      Dadas las Operaciones de Contado sobre Divisas:
        | Miembro Liquidador | Lado   | Monto           | Tasa     | Vencimiento              |
        | Banco Andino       | compra | US$1.000.000,00 | 3.191,47 | 22 de septiembre de 2026 |
        | Banco Caribe       | vende  | US$1.000.000,00 | 3.191,47 | 22 de octubre de 2025    |
      Cuando la Cámara compensa el vencimiento del jueves 22 de octubre de 2026
      Entonces ningún Miembro debe pagar ni recibir
