# language: es
@articulo:2.4.4.34
Característica: Artículo 2.4.4.34 · Liquidación por Diferencias por Incumplimiento en la Entrega (LDIE)
  El comprador que no recibió el Activo obtiene un ajuste de precio y la devolución de lo que giró
  por lo que no le llegó. Las fórmulas salieron desordenadas al extraer el texto, y su orden es
  reconstrucción nuestra. Los precios son por unidad.

  @numeral:a
  Regla: a. «Ajuste a Precios de Referencia»
    Lo «no recibido» se valora al precio del vencimiento, «PLv», y se le resta su valor al de
    referencia, «Pr».

    Lectura adoptada: Pr, que el artículo no define, es el Precio de Referencia, aunque su fila
    repita el rótulo de la de PLv. Su valor es un dato.

    Lectura adoptada: la fórmula impresa no tiene límite inferior, así que si Pr es mayor el ajuste
    queda a cargo del comprador.

    Esquema del escenario: El comprador no recibe ninguna de sus 10.000 unidades
      Cálculo: el ajuste es 10.000 × (25.000 − Pr), y se le devuelve todo el valor de giro.

      Dado un Precio de Liquidación al Vencimiento de 25.000,00
      Y un Precio de Referencia de <Pr>
      Y que el comprador pagó un valor de giro de $250.000.000,00
      Y que no se le adjudican Activos dados en Garantía
      Y que no se le adjudican Activos adquiridos por la Cámara
      Y que se queda sin recibir 10.000 unidades
      Cuando la Cámara liquida el Incumplimiento en la Entrega
      Entonces el Ajuste a Precios de Referencia es <ajuste>
      Y la devolución de efectivo es de $250.000.000,00 a su favor
      Y en total el comprador <total>

      Ejemplos:
        | motivo                         | Pr         | ajuste                      | total                  |
        | Pr es menor                    |  24.200,00 | de $8.000.000,00 a su favor | recibe $258.000.000,00 |
        | Pr es mayor                    |  25.800,00 | de $8.000.000,00 a su cargo | recibe $242.000.000,00 |
        | Son iguales                    |  25.000,00 | de cero                     | recibe $250.000.000,00 |
        | Pr conserva sus tres decimales | 24.999,995 | de $50,00 a su favor        | recibe $250.000.050,00 |

    Esquema del escenario: Otras lecturas: el ajuste no baja de cero, o Pr es el precio del vencimiento
      Cálculo: con la primera, 10.000 × (25.000 − Pr), y cero si da negativo. Con la segunda,
      10.000 × (25.000 − 25.000).

      Dado que se sigue la lectura «<lectura>»
      Y un Precio de Liquidación al Vencimiento de 25.000,00
      Y un Precio de Referencia de <Pr>
      Y que el comprador pagó un valor de giro de $250.000.000,00
      Y que no se le adjudican Activos dados en Garantía
      Y que no se le adjudican Activos adquiridos por la Cámara
      Y que se queda sin recibir 10.000 unidades
      Cuando la Cámara liquida el Incumplimiento en la Entrega
      Entonces el Ajuste a Precios de Referencia es <ajuste>
      Y la devolución de efectivo es de $250.000.000,00 a su favor
      Y en total el comprador <total>

      Ejemplos:
        | motivo           | lectura                                          | Pr        | ajuste                        | total                  |
        | Pr es mayor      | el ajuste nunca baja de cero                     | 25.800,00 | de cero                       | recibe $250.000.000,00 |
        | Pr es menor      | el ajuste nunca baja de cero                     | 24.200,00 | de $8.000.000,00 a su favor   | recibe $258.000.000,00 |
        | Pr se desploma   | el ajuste nunca baja de cero                     |  2.000,00 | de $230.000.000,00 a su favor | recibe $480.000.000,00 |
        | Nada que ajustar | manda el rótulo: Pr es el precio del vencimiento | 24.200,00 | de cero                       | recibe $250.000.000,00 |

  @numeral:b
  Regla: b. «Devolución de sumas de efectivo»
    Del «valor de giro» se resta lo que sí se entregó: los Activos que estaban «en Garantía», al
    precio del vencimiento, y los que la Cámara adquirió, al menor entre su costo y ese precio.

    Esquema del escenario: La Cámara entrega Activos que tenía en Garantía
      Cálculo: la devolución es el valor de giro − unidades adjudicadas × 25.000, y el ajuste,
      unidades sin recibir × 800. El valor de giro es un dato: no se deduce de las cantidades.

      Dado un Precio de Liquidación al Vencimiento de 25.000,00
      Y un Precio de Referencia de 24.200,00
      Y que el comprador pagó un valor de giro de <giro>
      Y que la Cámara le adjudica <adjudicadas> de los Activos dados en Garantía
      Y que no se le adjudican Activos adquiridos por la Cámara
      Y que se queda sin recibir <faltan>
      Cuando la Cámara liquida el Incumplimiento en la Entrega
      Entonces el Ajuste a Precios de Referencia es <ajuste>
      Y la devolución de efectivo es <devolución>
      Y en total el comprador <total>

      Ejemplos:
        | motivo                      | giro            | adjudicadas     | faltan         | ajuste                      | devolución                    | total                  |
        | Cubren una parte            | $250.000.000,00 | 3.000 unidades  | 7.000 unidades | de $5.600.000,00 a su favor | de $175.000.000,00 a su favor | recibe $180.600.000,00 |
        | Cubren todo                 | $250.000.000,00 | 10.000 unidades | 0 unidades     | de cero                     | de cero                       | no recibe ni paga      |
        | Falta una unidad            | $250.000.000,00 | 9.999 unidades  | 1 unidad       | de $800,00 a su favor       | de $25.000,00 a su favor      | recibe $25.800,00      |
        | Giró más                    | $251.340.000,37 | 3.000 unidades  | 7.000 unidades | de $5.600.000,00 a su favor | de $176.340.000,37 a su favor | recibe $181.940.000,37 |
        | Giró menos de lo que recibe | $247.000.000,00 | 9.900 unidades  | 100 unidades   | de $80.000,00 a su favor    | de $500.000,00 a su cargo     | paga $420.000,00       |

  @numeral:ldie
  Regla: La «LDIE» suma el ajuste y la devolución

    Esquema del escenario: Una parte sale de las Garantías, otra se adquiere y el resto no llega
      Cálculo: el ajuste es 5.000 × (25.000 − Pr), y la devolución, 250.000.000 − 3.000 × 25.000 −
      2.000 × el menor entre el precio de adquisición y 25.000.

      Dado un Precio de Liquidación al Vencimiento de 25.000,00
      Y un Precio de Referencia de <Pr>
      Y que el comprador pagó un valor de giro de $250.000.000,00
      Y que la Cámara le adjudica 3.000 unidades de los Activos dados en Garantía
      Y que la Cámara le adjudica 2.000 unidades que adquirió a <adquisición>
      Y que se queda sin recibir 5.000 unidades
      Cuando la Cámara liquida el Incumplimiento en la Entrega
      Entonces el Ajuste a Precios de Referencia es <ajuste>
      Y la devolución de efectivo es <devolución>
      Y en total el comprador <total>

      Ejemplos:
        | motivo                         | Pr        | adquisición | ajuste                        | devolución                    | total                  |
        | El precio bajó                 | 24.200,00 |   24.600,00 | de $4.000.000,00 a su favor   | de $125.800.000,00 a su favor | recibe $129.800.000,00 |
        | El precio subió                | 25.800,00 |   25.900,00 | de $4.000.000,00 a su cargo   | de $125.000.000,00 a su favor | recibe $121.000.000,00 |
        | El ajuste supera la devolución | 52.000,00 |   25.900,00 | de $135.000.000,00 a su cargo | de $125.000.000,00 a su favor | paga $10.000.000,00    |

  @numeral:ldie
  Regla: Comprobaciones informáticas
    No añaden nada al artículo: buscan errores de programación al aplicar las reglas anteriores.

    @software
    Escenario: Los precios con tres decimales no se redondean
      Cálculo: el ajuste es 1.001 × 0,33; la devolución, 592.843,55 − 3.000 × 118,545 − 1.000 ×
      118,375.

      Dado un Precio de Liquidación al Vencimiento de 118,545
      Y un Precio de Referencia de 118,215
      Y que el comprador pagó un valor de giro de $592.843,55
      Y que la Cámara le adjudica 3.000 unidades de los Activos dados en Garantía
      Y que la Cámara le adjudica 1.000 unidades que adquirió a 118,375
      Y que se queda sin recibir 1.001 unidades
      Cuando la Cámara liquida el Incumplimiento en la Entrega
      Entonces el Ajuste a Precios de Referencia es de $330,33 a su favor
      Y la devolución de efectivo es de $118.833,55 a su favor
      Y en total el comprador recibe $119.163,88

    @software
    Escenario: Los billones conservan los centavos
      Cálculo: el ajuste es 3.000.000.001 × 0,25, y se devuelve todo el valor de giro,
      3.000.000.001 × 2.500,31.

      Dado un Precio de Liquidación al Vencimiento de 2.500,31
      Y un Precio de Referencia de 2.500,06
      Y que el comprador pagó un valor de giro de $7.500.930.002.500,31
      Y que no se le adjudican Activos dados en Garantía
      Y que no se le adjudican Activos adquiridos por la Cámara
      Y que se queda sin recibir 3.000.000.001 unidades
      Cuando la Cámara liquida el Incumplimiento en la Entrega
      Entonces el Ajuste a Precios de Referencia es de $750.000.000,25 a su favor
      Y la devolución de efectivo es de $7.500.930.002.500,31 a su favor
      Y en total el comprador recibe $7.501.680.002.500,56
