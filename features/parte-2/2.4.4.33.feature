# language: es
@articulo:2.4.4.33
Característica: Artículo 2.4.4.33 · Activos que la Cámara adquiere para cumplir una entrega
  Solo tenemos el último literal de este artículo, cuyo número se deduce del siguiente. Se aplica
  dentro del cálculo del artículo 2.4.4.34.

  @numeral:ii
  Regla: ii. Lo adquirido y adjudicado se valora «por el menor de los precios»
    Se comparan el «Precio de Adquisición» y el «Precio de Liquidación al Vencimiento». Si la Cámara
    compró más barato, el ahorro es del comprador; si compró más caro, este no asume el sobrecosto.

    Esquema del escenario: La Cámara adquiere todo lo que faltaba
      Cálculo: 250.000.000 − 10.000 × el menor entre el precio de adquisición y 25.000. El Precio de
      Referencia no entra en la comparación.

      Dado un Precio de Liquidación al Vencimiento de 25.000,00
      Y un Precio de Referencia de 24.200,00
      Y que el comprador pagó un valor de giro de $250.000.000,00
      Y que no se le adjudican Activos dados en Garantía
      Y que la Cámara le adjudica 10.000 unidades que adquirió a <adquisición>
      Y que se queda sin recibir 0 unidades
      Cuando la Cámara liquida el Incumplimiento en la Entrega
      Entonces el Ajuste a Precios de Referencia es de cero
      Y la devolución de efectivo es <devolución>
      Y en total el comprador <total>

      Ejemplos:
        | motivo                             | adquisición | devolución                    | total                  |
        | Compró más barato                  |   24.600,00 | de $4.000.000,00 a su favor   | recibe $4.000.000,00   |
        | Compró más caro                    |   25.900,00 | de cero                       | no recibe ni paga      |
        | Compró al mismo precio             |   25.000,00 | de cero                       | no recibe ni paga      |
        | Compró un centavo más barato       |   24.999,99 | de $100,00 a su favor         | recibe $100,00         |
        | Compró un centavo más caro         |   25.000,01 | de cero                       | no recibe ni paga      |
        | Compró a un precio de menos cifras |    9.800,00 | de $152.000.000,00 a su favor | recibe $152.000.000,00 |

    Escenario: Un precio de adquisición no cuenta si al comprador no se le adjudica nada
      Cálculo: 0 × 24.600 no resta nada del valor de giro. El ajuste es 10.000 × 800.

      Dado un Precio de Liquidación al Vencimiento de 25.000,00
      Y un Precio de Referencia de 24.200,00
      Y que el comprador pagó un valor de giro de $250.000.000,00
      Y que no se le adjudican Activos dados en Garantía
      Y que la Cámara le adjudica 0 unidades que adquirió a 24.600,00
      Y que se queda sin recibir 10.000 unidades
      Cuando la Cámara liquida el Incumplimiento en la Entrega
      Entonces el Ajuste a Precios de Referencia es de $8.000.000,00 a su favor
      Y la devolución de efectivo es de $250.000.000,00 a su favor
      Y en total el comprador recibe $258.000.000,00
