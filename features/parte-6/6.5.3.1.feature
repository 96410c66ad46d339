# language: es
@articulo:6.5.3.1
Característica: Artículo 6.5.3.1 · Pasos de la Liquidación de las Operaciones de Contado sobre Divisas
  Solo tenemos los tres últimos numerales de este artículo, cuyo número se deduce del siguiente.
  Remiten a los artículos 6.5.3.3 y 6.5.3.4. El último devuelve las garantías. Los nombres de las
  entidades son ficticios.

  @numeral:3 @numeral:4
  Regla: A la «Determinación de los Dólares» le sigue la «Ejecución de las Etapas»

    Escenario: Una compraventa, desde el valor neto hasta el pago
      Cálculo: 2.000.000 × 3.191,47 = 6.382.940.000. El comprador paga los Pesos; el vendedor no
      entrega los Dólares y queda en retardo.

      Dadas las Operaciones de Contado sobre Divisas:
        | Miembro Liquidador | Lado   | Monto           | Tasa     | Vencimiento           |
        | Banco Andino       | compra | US$2.000.000,00 | 3.191,47 | 22 de octubre de 2026 |
        | Banco Caribe       | vende  | US$2.000.000,00 | 3.191,47 | 22 de octubre de 2026 |
      Cuando la Cámara compensa el vencimiento del jueves 22 de octubre de 2026
      Entonces el valor neto de cada Miembro es:
        | Miembro Liquidador | Pesos                          | Dólares                      |
        | Banco Andino       | debe pagar $6.382.940.000,00   | debe recibir US$2.000.000,00 |
        | Banco Caribe       | debe recibir $6.382.940.000,00 | debe pagar US$2.000.000,00   |

      Dados los valores netos que publicó la Cámara:
        | Miembro Liquidador | Pesos                          | Dólares                      |
        | Banco Andino       | debe pagar $6.382.940.000,00   | debe recibir US$2.000.000,00 |
        | Banco Caribe       | debe recibir $6.382.940.000,00 | debe pagar US$2.000.000,00   |
      Y que Banco Andino transfiere $6.382.940.000,00 a la Cámara
      Cuando termina la etapa de pago de los Miembros a la Cámara
      Entonces las obligaciones con la Cámara quedan así:
        | Miembro Liquidador | Moneda  | Monto            | Estado     |
        | Banco Andino       | Pesos   | 6.382.940.000,00 | pagada     |
        | Banco Caribe       | Dólares |     2.000.000,00 | en retardo |
      Y los derechos frente a la Cámara son:
        | Miembro Liquidador | Moneda  | Monto            |
        | Banco Andino       | Dólares |     2.000.000,00 |
        | Banco Caribe       | Pesos   | 6.382.940.000,00 |

  @numeral:5
  Regla: 5. «Devolución automática de las garantías»
    Lectura adoptada: se devuelven a quien pagó a tiempo. El numeral no pone plazo, y falta el
    comienzo del artículo, que diría si sus pasos van en orden: basta que la devolución conste en el
    registro.

    Antecedentes:
      Dados los valores netos por liquidar:
        | Miembro Liquidador | Pesos                     | Dólares                   | Tiene garantías |
        | Banco Andino       | debe pagar $3.730.260.000 | debe recibir US$1.000.000 | sí              |
      Y que no se conoce el horario

    Escenario: El Miembro cumple y recupera sus garantías
      Cálculo: la devolución consta, aunque sea del día siguiente.

      Dado el registro:
        | Momento                                    | Hecho                           | Respecto de  | Moneda  | Monto         |
        | martes 3 de febrero de 2026 a las 08:00    | publicación del monto a pagar   | Banco Andino | Pesos   | 3.730.260.000 |
        | martes 3 de febrero de 2026 a las 08:00    | publicación del monto a recibir | Banco Andino | Dólares | 1.000.000     |
        | martes 3 de febrero de 2026 a las 10:00    | pago del Miembro                | Banco Andino | Pesos   | 3.730.260.000 |
        | martes 3 de febrero de 2026 a las 14:00    | pago de la Cámara               | Banco Andino | Dólares | 1.000.000     |
        | miércoles 4 de febrero de 2026 a las 08:00 | devolución de garantías         | Banco Andino |         |               |
      Cuando se revisa el registro del vencimiento del martes 3 de febrero de 2026
      Entonces se cumplen todos los deberes

    Escenario: El Miembro cumple y no recupera sus garantías
      Cálculo: el registro no trae ninguna devolución.

      Dado el registro:
        | Momento                                 | Hecho                           | Respecto de  | Moneda  | Monto         |
        | martes 3 de febrero de 2026 a las 08:00 | publicación del monto a pagar   | Banco Andino | Pesos   | 3.730.260.000 |
        | martes 3 de febrero de 2026 a las 08:00 | publicación del monto a recibir | Banco Andino | Dólares |     1.000.000 |
        | martes 3 de febrero de 2026 a las 10:00 | pago del Miembro                | Banco Andino | Pesos   | 3.730.260.000 |
        | martes 3 de febrero de 2026 a las 14:00 | pago de la Cámara               | Banco Andino | Dólares |     1.000.000 |
      Cuando se revisa el registro del vencimiento del martes 3 de febrero de 2026
      Entonces se desatienden estos deberes:
        | Deber                  | Respecto de  | Fecha                       | Artículo |
        | devolver las garantías | Banco Andino | martes 3 de febrero de 2026 |  6.5.3.1 |

    Escenario: No se exige devolver las garantías de quien no pagó
      Cálculo: el Miembro está en retardo, y el retardo se gestiona.

      Dado el registro:
        | Momento                                 | Hecho                           | Respecto de  | Moneda  | Monto         |
        | martes 3 de febrero de 2026 a las 08:00 | publicación del monto a pagar   | Banco Andino | Pesos   | 3.730.260.000 |
        | martes 3 de febrero de 2026 a las 08:00 | publicación del monto a recibir | Banco Andino | Dólares | 1.000.000     |
        | martes 3 de febrero de 2026 a las 15:00 | gestión del retardo             | Banco Andino |         |               |
      Cuando se revisa el registro del vencimiento del martes 3 de febrero de 2026
      Entonces se cumplen todos los deberes
