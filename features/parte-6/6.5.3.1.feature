# language: es
@articulo:6.5.3.1
Característica: Artículo 6.5.3.1 · Pasos de la Liquidación de las Operaciones de Contado sobre Divisas
  Solo tenemos los tres últimos numerales de este artículo, cuyo número se deduce del siguiente.
  Remiten a los artículos 6.5.3.3 y 6.5.3.4. La «Devolución automática de las garantías» es un deber
  de la Cámara, sin cálculo que comprobar. Los nombres de las entidades son ficticios.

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
        | Banco Caribe       | Dólares | 2.000.000,00     | en retardo |
      Y los derechos frente a la Cámara son:
        | Miembro Liquidador | Moneda  | Monto            |
        | Banco Andino       | Dólares | 2.000.000,00     |
        | Banco Caribe       | Pesos   | 6.382.940.000,00 |
