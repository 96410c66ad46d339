# language: es
@articulo:6.5.3.4
Característica: Artículo 6.5.3.4 · Etapas de la Liquidación al Vencimiento del contado de divisas
  La Cámara publica los valores netos, los Miembros pagan y después paga ella. El artículo no dice
  cuánto recibe quien está en retardo ni cómo se gestiona este, y los horarios están en el artículo
  6.7.1.1, que no tenemos. Por eso los derechos que aquí figuran son los publicados, haya pagado o
  no cada Miembro. Los nombres de las entidades son ficticios.

  @numeral:etapa-1
  Regla: «Etapa 1»: se publica lo que cada Miembro paga y recibe «en cada Moneda Elegible»
    Un saldo en contra es una obligación; uno a favor, un derecho. Las dos monedas no se compensan
    entre sí.

    Escenario: Si nadie paga, todas las obligaciones quedan en retardo y los derechos no cambian
      Cálculo: cada saldo pasa entero a las obligaciones o a los derechos, según su sentido.

      Dados los valores netos que publicó la Cámara:
        | Miembro Liquidador | Pesos                          | Dólares                      |
        | Banco Andino       | debe pagar $3.191.470.000,37   | debe recibir US$1.000.000,25 |
        | Banco Caribe       | debe recibir $3.191.470.000,37 | debe pagar US$1.000.000,25   |
      Y que ningún Miembro transfiere fondos a la Cámara
      Cuando termina la etapa de pago de los Miembros a la Cámara
      Entonces las obligaciones con la Cámara quedan así:
        | Miembro Liquidador | Moneda  | Monto            | Estado     |
        | Banco Andino       | Pesos   | 3.191.470.000,37 | en retardo |
        | Banco Caribe       | Dólares |     1.000.000,25 | en retardo |
      Y los derechos frente a la Cámara son:
        | Miembro Liquidador | Moneda  | Monto            |
        | Banco Andino       | Dólares |     1.000.000,25 |
        | Banco Caribe       | Pesos   | 3.191.470.000,37 |

  @numeral:etapa-2
  Regla: «Etapa 2»: cada Miembro paga sus «Pesos y/o Dólares»
    Un pago solo cubre la obligación de quien lo hace, y solo en su moneda.

    Escenario: Todos pagan
      Cálculo: cada transferencia es igual a su obligación, cualquiera que sea el orden en que
      lleguen.

      Dados los valores netos que publicó la Cámara:
        | Miembro Liquidador | Pesos                          | Dólares                    |
        | Banco Andino       | debe pagar $2.071.500.000,00   | debe recibir US$650.000,00 |
        | Banco Caribe       | debe pagar $1.116.750.000,00   | debe recibir US$350.000,00 |
        | Valores Bolívar    | debe recibir $3.188.250.000,00 | debe pagar US$1.000.000,00 |
      Y que Valores Bolívar transfiere US$1.000.000,00 a la Cámara
      Y que Banco Andino transfiere $2.071.500.000,00 a la Cámara
      Y que Banco Caribe transfiere $1.116.750.000 a la Cámara
      Cuando termina la etapa de pago de los Miembros a la Cámara
      Entonces las obligaciones con la Cámara quedan así:
        | Miembro Liquidador | Moneda  | Monto            | Estado |
        | Banco Andino       | Pesos   | 2.071.500.000,00 | pagada |
        | Banco Caribe       | Pesos   | 1.116.750.000,00 | pagada |
        | Valores Bolívar    | Dólares |     1.000.000,00 | pagada |
      Y los derechos frente a la Cámara son:
        | Miembro Liquidador | Moneda  | Monto            |
        | Banco Andino       | Dólares |       650.000,00 |
        | Banco Caribe       | Dólares |       350.000,00 |
        | Valores Bolívar    | Pesos   | 3.188.250.000,00 |

    Escenario: El retardo de unos Miembros no pone en retardo a los que pagaron
      Cálculo: Banco Andino no paga y a Banco Pacífico le falta un centavo de Dólar. Los otros
      cuatro transfieren su total.

      Dados los valores netos que publicó la Cámara:
        | Miembro Liquidador | Pesos                          | Dólares                    |
        | Banco Andino       | debe pagar $640.000.000,00     | debe recibir US$200.000,00 |
        | Banco Caribe       | debe recibir $960.000.000,00   | debe pagar US$300.000,00   |
        | Banco Llanero      | debe pagar $1.280.000.000,00   | debe recibir US$400.000,00 |
        | Banco Pacífico     | debe recibir $1.600.000.000,00 | debe pagar US$500.000,00   |
        | Valores Bolívar    | debe pagar $1.920.000.000,00   | debe recibir US$600.000,00 |
        | Valores Sabana     | debe recibir $1.280.000.000,00 | debe pagar US$400.000,00   |
      Y las transferencias de los Miembros a la Cámara:
        | Miembro Liquidador | Moneda  | Monto            |
        | Valores Sabana     | Dólares |       400.000,00 |
        | Banco Pacífico     | Dólares |       499.999,99 |
        | Banco Llanero      | Pesos   | 1.280.000.000,00 |
        | Valores Bolívar    | Pesos   | 1.920.000.000,00 |
        | Banco Caribe       | Dólares |       300.000,00 |
      Cuando termina la etapa de pago de los Miembros a la Cámara
      Entonces las obligaciones con la Cámara quedan así:
        | Miembro Liquidador | Moneda  | Monto            | Estado     |
        | Banco Andino       | Pesos   |   640.000.000,00 | en retardo |
        | Banco Caribe       | Dólares |       300.000,00 | pagada     |
        | Banco Llanero      | Pesos   | 1.280.000.000,00 | pagada     |
        | Banco Pacífico     | Dólares |       500.000,00 | en retardo |
        | Valores Bolívar    | Pesos   | 1.920.000.000,00 | pagada     |
        | Valores Sabana     | Dólares |       400.000,00 | pagada     |
      Y los derechos frente a la Cámara son:
        | Miembro Liquidador | Moneda  | Monto            |
        | Banco Andino       | Dólares |       200.000,00 |
        | Banco Caribe       | Pesos   |   960.000.000,00 |
        | Banco Llanero      | Dólares |       400.000,00 |
        | Banco Pacífico     | Pesos   | 1.600.000.000,00 |
        | Valores Bolívar    | Dólares |       600.000,00 |
        | Valores Sabana     | Pesos   | 1.280.000.000,00 |

    Escenario: Quien solo tiene derechos no puede estar en retardo
      Cálculo: no hay saldos en contra.

      Dados los valores netos que publicó la Cámara:
        | Miembro Liquidador | Pesos                       | Dólares                  |
        | Banco Andino       | debe recibir $96.810.000,00 | debe recibir US$1.000,00 |
      Y que ningún Miembro transfiere fondos a la Cámara
      Cuando termina la etapa de pago de los Miembros a la Cámara
      Entonces ningún Miembro tiene obligaciones con la Cámara
      Y los derechos frente a la Cámara son:
        | Miembro Liquidador | Moneda  | Monto         |
        | Banco Andino       | Pesos   | 96.810.000,00 |
        | Banco Andino       | Dólares |      1.000,00 |

    Esquema del escenario: Quien debe la misma cifra en ambas monedas y paga una sigue debiendo la otra
      Cálculo: la transferencia se compara solo con la obligación en su moneda.

      Dados los valores netos que publicó la Cámara:
        | Miembro Liquidador | Pesos                  | Dólares                  |
        | Banco Andino       | debe pagar $250.000,00 | debe pagar US$250.000,00 |
      Y que Banco Andino transfiere <pago> a la Cámara
      Cuando termina la etapa de pago de los Miembros a la Cámara
      Entonces las obligaciones con la Cámara quedan así:
        | Miembro Liquidador | Moneda  | Monto      | Estado       |
        | Banco Andino       | Pesos   | 250.000,00 | <en Pesos>   |
        | Banco Andino       | Dólares | 250.000,00 | <en Dólares> |
      Y ningún Miembro tiene derecho a recibir de la Cámara

      Ejemplos:
        | motivo                | pago          | en Pesos   | en Dólares |
        | Paga solo los Pesos   |   $250.000,00 | pagada     | en retardo |
        | Paga solo los Dólares | US$250.000,00 | en retardo | pagada     |

    Escenario: Quien debe ambas monedas cumple con un pago en cada una
      Cálculo: son dos obligaciones, cada una pagada por su total.

      Dados los valores netos que publicó la Cámara:
        | Miembro Liquidador | Pesos                     | Dólares                |
        | Banco Andino       | debe pagar $96.810.000,00 | debe pagar US$1.000,00 |
      Y que Banco Andino transfiere US$1.000,00 a la Cámara
      Y que Banco Andino transfiere $96.810.000,00 a la Cámara
      Cuando termina la etapa de pago de los Miembros a la Cámara
      Entonces las obligaciones con la Cámara quedan así:
        | Miembro Liquidador | Moneda  | Monto         | Estado |
        | Banco Andino       | Pesos   | 96.810.000,00 | pagada |
        | Banco Andino       | Dólares |      1.000,00 | pagada |
      Y ningún Miembro tiene derecho a recibir de la Cámara

  @numeral:pagos-totales
  Regla: Los pagos se hacen «mediante pagos totales»
    Un pago incompleto no cumple la obligación. El artículo menciona los retardos sin definirlos:
    llamamos en retardo a la obligación que no está pagada entera al terminar la etapa 2, y la
    mostramos por su valor publicado, sin descontar abonos.

    Esquema del escenario: Una sola transferencia
      Cálculo: la obligación queda pagada solo si la transferencia la cubre hasta el último centavo.

      Dados los valores netos que publicó la Cámara:
        | Miembro Liquidador | Pesos                | Dólares |
        | Banco Andino       | debe pagar $<debido> | nada    |
      Y que Banco Andino transfiere $<pagado> a la Cámara
      Cuando termina la etapa de pago de los Miembros a la Cámara
      Entonces las obligaciones con la Cámara quedan así:
        | Miembro Liquidador | Moneda | Monto    | Estado   |
        | Banco Andino       | Pesos  | <debido> | <estado> |
      Y ningún Miembro tiene derecho a recibir de la Cámara

      Ejemplos:
        | motivo                     | debido           | pagado           | estado     |
        | Paga el total              | 1.240.000.000,37 | 1.240.000.000,37 | pagada     |
        | Falta un centavo           | 1.240.000.000,37 | 1.240.000.000,36 | en retardo |
        | Paga una fracción          | 1.240.000.000,37 |   620.000.000,00 | en retardo |
        | Debía un centavo y lo paga |             0,01 |             0,01 | pagada     |

    Escenario: Unos abonos a los que les falta un centavo no cumplen en ninguna lectura
      Cálculo: 600.000,00 + 399.999,99 = 999.999,99.

      Dados los valores netos que publicó la Cámara:
        | Miembro Liquidador | Pesos                          | Dólares                    |
        | Banco Caribe       | debe recibir $3.191.470.000,00 | debe pagar US$1.000.000,00 |
      Y que Banco Caribe transfiere US$600.000,00 a la Cámara
      Y que Banco Caribe transfiere US$399.999,99 a la Cámara
      Cuando termina la etapa de pago de los Miembros a la Cámara
      Entonces las obligaciones con la Cámara quedan así:
        | Miembro Liquidador | Moneda  | Monto        | Estado     |
        | Banco Caribe       | Dólares | 1.000.000,00 | en retardo |
      Y los derechos frente a la Cámara son:
        | Miembro Liquidador | Moneda | Monto            |
        | Banco Caribe       | Pesos  | 3.191.470.000,00 |

  @numeral:pagos-totales
  Regla: El artículo no dice si varios abonos forman uno de los «pagos totales»
    En una lectura se exige una sola transferencia por el total; en la otra basta con que los abonos
    lo completen. Un sistema es conforme con cualquiera de las dos, si la sigue siempre.

    Esquema del escenario: Dos mitades iguales, en Dólares
      Cálculo: 500.000 + 500.000 = 1.000.000.

      Dado que se sigue la lectura «<lectura>»
      Y los valores netos que publicó la Cámara:
        | Miembro Liquidador | Pesos                          | Dólares                    |
        | Banco Caribe       | debe recibir $3.191.470.000,00 | debe pagar US$1.000.000,00 |
      Y que Banco Caribe transfiere US$500.000,00 a la Cámara
      Y que Banco Caribe transfiere US$500.000,00 a la Cámara
      Cuando termina la etapa de pago de los Miembros a la Cámara
      Entonces las obligaciones con la Cámara quedan así:
        | Miembro Liquidador | Moneda  | Monto        | Estado   |
        | Banco Caribe       | Dólares | 1.000.000,00 | <estado> |
      Y los derechos frente a la Cámara son:
        | Miembro Liquidador | Moneda | Monto            |
        | Banco Caribe       | Pesos  | 3.191.470.000,00 |

      Ejemplos:
        | motivo                         | lectura                   | estado     |
        | Ninguna mitad es el total      | un solo pago por el total | en retardo |
        | Las mitades completan el total | los pagos se acumulan     | pagada     |

    Esquema del escenario: Tres abonos desiguales, en Pesos
      Cálculo: 2.000.000.000,10 + 1.000.000.000,20 + 191.470.000,07 = 3.191.470.000,37.

      Dado que se sigue la lectura «<lectura>»
      Y los valores netos que publicó la Cámara:
        | Miembro Liquidador | Pesos                        | Dólares                      |
        | Banco Andino       | debe pagar $3.191.470.000,37 | debe recibir US$1.000.000,00 |
      Y que Banco Andino transfiere $2.000.000.000,10 a la Cámara
      Y que Banco Andino transfiere $1.000.000.000,20 a la Cámara
      Y que Banco Andino transfiere $191.470.000,07 a la Cámara
      Cuando termina la etapa de pago de los Miembros a la Cámara
      Entonces las obligaciones con la Cámara quedan así:
        | Miembro Liquidador | Moneda | Monto            | Estado   |
        | Banco Andino       | Pesos  | 3.191.470.000,37 | <estado> |
      Y los derechos frente a la Cámara son:
        | Miembro Liquidador | Moneda  | Monto        |
        | Banco Andino       | Dólares | 1.000.000,00 |

      Ejemplos:
        | motivo                        | lectura                   | estado     |
        | Ningún abono es el total      | un solo pago por el total | en retardo |
        | Los abonos completan el total | los pagos se acumulan     | pagada     |

  @numeral:etapa-1 @numeral:etapa-3 @numeral:etapa-4 @numeral:inciso-final
  Regla: Las etapas se cumplen en orden y en sus «horarios»
    Los horarios son un dato; los de estos escenarios son inventados. Sin ellos se exigen el día y
    el orden de lo que atañe a cada Miembro.

    Lectura adoptada: la Cámara paga en la Etapa 3 a quien pagó a tiempo, aunque otro esté en
    retardo. Frente a este solo se exige que conste la gestión de la Etapa 4.

    Antecedentes:
      Dados los valores netos por liquidar:
        | Miembro Liquidador | Pesos                     | Dólares                   | Tiene garantías |
        | Banco Andino       | debe pagar $3.730.260.000 | debe recibir US$1.000.000 | no              |

    Escenario: Se publica, paga el Miembro y paga la Cámara
      Cálculo: cada hecho cae en su etapa y es por el total.

      Dado el horario:
        | Sesión o etapa | Inicio                                  | Cierre                                  |
        | Etapa 1        | martes 3 de febrero de 2026 a las 07:00 | martes 3 de febrero de 2026 a las 09:00 |
        | Etapa 2        | martes 3 de febrero de 2026 a las 09:00 | martes 3 de febrero de 2026 a las 13:00 |
        | Etapa 3        | martes 3 de febrero de 2026 a las 13:00 | martes 3 de febrero de 2026 a las 15:00 |
        | Etapa 4        | martes 3 de febrero de 2026 a las 15:00 | martes 3 de febrero de 2026 a las 17:00 |
      Y el registro:
        | Momento                                 | Hecho                           | Respecto de  | Moneda  | Monto         |
        | martes 3 de febrero de 2026 a las 08:00 | publicación del monto a pagar   | Banco Andino | Pesos   | 3.730.260.000 |
        | martes 3 de febrero de 2026 a las 08:00 | publicación del monto a recibir | Banco Andino | Dólares |     1.000.000 |
        | martes 3 de febrero de 2026 a las 13:00 | pago del Miembro                | Banco Andino | Pesos   | 3.730.260.000 |
        | martes 3 de febrero de 2026 a las 14:00 | pago de la Cámara               | Banco Andino | Dólares |     1.000.000 |
      Cuando se revisa el registro del vencimiento del martes 3 de febrero de 2026
      Entonces se cumplen todos los deberes

    Escenario: Se publica una sola moneda y la Cámara paga tras su etapa
      Cálculo: falta publicar los dólares, y las 15:01 son después de la Etapa 3.

      Dado el horario:
        | Sesión o etapa | Inicio                                  | Cierre                                  |
        | Etapa 1        | martes 3 de febrero de 2026 a las 07:00 | martes 3 de febrero de 2026 a las 09:00 |
        | Etapa 2        | martes 3 de febrero de 2026 a las 09:00 | martes 3 de febrero de 2026 a las 13:00 |
        | Etapa 3        | martes 3 de febrero de 2026 a las 13:00 | martes 3 de febrero de 2026 a las 15:00 |
        | Etapa 4        | martes 3 de febrero de 2026 a las 15:00 | martes 3 de febrero de 2026 a las 17:00 |
      Y el registro:
        | Momento                                 | Hecho                         | Respecto de  | Moneda  | Monto         |
        | martes 3 de febrero de 2026 a las 08:00 | publicación del monto a pagar | Banco Andino | Pesos   | 3.730.260.000 |
        | martes 3 de febrero de 2026 a las 10:00 | pago del Miembro              | Banco Andino | Pesos   | 3.730.260.000 |
        | martes 3 de febrero de 2026 a las 15:01 | pago de la Cámara             | Banco Andino | Dólares |     1.000.000 |
      Cuando se revisa el registro del vencimiento del martes 3 de febrero de 2026
      Entonces se desatienden estos deberes:
        | Deber                        | Respecto de  | Fecha                       | Artículo |
        | publicar el valor neto       | Banco Andino | martes 3 de febrero de 2026 |  6.5.3.4 |
        | pagar el total en la Etapa 3 | Banco Andino | martes 3 de febrero de 2026 |  6.5.3.4 |

    Escenario: La Cámara paga antes que el Miembro
      Cálculo: la Etapa 3 ocurre a las 10:00 y la Etapa 2, a las 11:00.

      Dado que no se conoce el horario
      Y el registro:
        | Momento                                 | Hecho                           | Respecto de  | Moneda  | Monto         |
        | martes 3 de febrero de 2026 a las 08:00 | publicación del monto a pagar   | Banco Andino | Pesos   | 3.730.260.000 |
        | martes 3 de febrero de 2026 a las 08:00 | publicación del monto a recibir | Banco Andino | Dólares |     1.000.000 |
        | martes 3 de febrero de 2026 a las 10:00 | pago de la Cámara               | Banco Andino | Dólares |     1.000.000 |
        | martes 3 de febrero de 2026 a las 11:00 | pago del Miembro                | Banco Andino | Pesos   | 3.730.260.000 |
      Cuando se revisa el registro del vencimiento del martes 3 de febrero de 2026
      Entonces se desatienden estos deberes:
        | Deber                         | Respecto de  | Fecha                       | Artículo |
        | seguir el orden de las etapas | Banco Andino | martes 3 de febrero de 2026 |  6.5.3.4 |

    Escenario: Se publica después del pago del Miembro
      Cálculo: la Etapa 2 ocurre a las 10:00 y la Etapa 1, a las 11:00.

      Dado que no se conoce el horario
      Y el registro:
        | Momento                                 | Hecho                           | Respecto de  | Moneda  | Monto         |
        | martes 3 de febrero de 2026 a las 10:00 | pago del Miembro                | Banco Andino | Pesos   | 3.730.260.000 |
        | martes 3 de febrero de 2026 a las 11:00 | publicación del monto a pagar   | Banco Andino | Pesos   | 3.730.260.000 |
        | martes 3 de febrero de 2026 a las 11:00 | publicación del monto a recibir | Banco Andino | Dólares |     1.000.000 |
        | martes 3 de febrero de 2026 a las 14:00 | pago de la Cámara               | Banco Andino | Dólares |     1.000.000 |
      Cuando se revisa el registro del vencimiento del martes 3 de febrero de 2026
      Entonces se desatienden estos deberes:
        | Deber                         | Respecto de  | Fecha                       | Artículo |
        | seguir el orden de las etapas | Banco Andino | martes 3 de febrero de 2026 |  6.5.3.4 |

    Escenario: El Miembro paga tarde y su retardo se gestiona
      Cálculo: a las 13:00 no había pagado; no se exige que la Cámara le pague.

      Dado el horario:
        | Sesión o etapa | Inicio                                  | Cierre                                  |
        | Etapa 1        | martes 3 de febrero de 2026 a las 07:00 | martes 3 de febrero de 2026 a las 09:00 |
        | Etapa 2        | martes 3 de febrero de 2026 a las 09:00 | martes 3 de febrero de 2026 a las 13:00 |
        | Etapa 3        | martes 3 de febrero de 2026 a las 13:00 | martes 3 de febrero de 2026 a las 15:00 |
        | Etapa 4        | martes 3 de febrero de 2026 a las 15:00 | martes 3 de febrero de 2026 a las 17:00 |
      Y el registro:
        | Momento                                 | Hecho                           | Respecto de  | Moneda  | Monto         |
        | martes 3 de febrero de 2026 a las 08:00 | publicación del monto a pagar   | Banco Andino | Pesos   | 3.730.260.000 |
        | martes 3 de febrero de 2026 a las 08:00 | publicación del monto a recibir | Banco Andino | Dólares | 1.000.000     |
        | martes 3 de febrero de 2026 a las 15:00 | gestión del retardo             | Banco Andino |         |               |
        | martes 3 de febrero de 2026 a las 15:30 | pago del Miembro                | Banco Andino | Pesos   | 3.730.260.000 |
      Cuando se revisa el registro del vencimiento del martes 3 de febrero de 2026
      Entonces se cumplen todos los deberes

    Escenario: El Miembro paga tarde y nadie gestiona su retardo
      Cálculo: las 13:01 son después de la Etapa 2.

      Dado el horario:
        | Sesión o etapa | Inicio                                  | Cierre                                  |
        | Etapa 1        | martes 3 de febrero de 2026 a las 07:00 | martes 3 de febrero de 2026 a las 09:00 |
        | Etapa 2        | martes 3 de febrero de 2026 a las 09:00 | martes 3 de febrero de 2026 a las 13:00 |
        | Etapa 3        | martes 3 de febrero de 2026 a las 13:00 | martes 3 de febrero de 2026 a las 15:00 |
        | Etapa 4        | martes 3 de febrero de 2026 a las 15:00 | martes 3 de febrero de 2026 a las 17:00 |
      Y el registro:
        | Momento                                 | Hecho                           | Respecto de  | Moneda  | Monto         |
        | martes 3 de febrero de 2026 a las 08:00 | publicación del monto a pagar   | Banco Andino | Pesos   | 3.730.260.000 |
        | martes 3 de febrero de 2026 a las 08:00 | publicación del monto a recibir | Banco Andino | Dólares |     1.000.000 |
        | martes 3 de febrero de 2026 a las 13:01 | pago del Miembro                | Banco Andino | Pesos   | 3.730.260.000 |
      Cuando se revisa el registro del vencimiento del martes 3 de febrero de 2026
      Entonces se desatienden estos deberes:
        | Deber                | Respecto de  | Fecha                       | Artículo |
        | gestionar el retardo | Banco Andino | martes 3 de febrero de 2026 |  6.5.3.4 |

  @numeral:etapa-3
  Regla: El retardo de un Miembro no suspende la «Etapa 3» para los demás
    Lectura adoptada: la Cámara paga a quien cumplió, porque la etapa no trae condición.

    Escenario: La Cámara no paga a quien cumplió porque otro está en retardo
      Cálculo: el Banco Andino no paga. Al Banco Caribe, que nada debía, no se le entregan sus
      Pesos.

      Dados los valores netos por liquidar:
        | Miembro Liquidador | Pesos                   | Dólares | Tiene garantías |
        | Banco Andino       | debe pagar $2.250.000   | nada    | no              |
        | Banco Caribe       | debe recibir $2.250.000 | nada    | no              |
      Y que no se conoce el horario
      Y el registro:
        | Momento                                 | Hecho                           | Respecto de  | Moneda | Monto     |
        | martes 3 de febrero de 2026 a las 08:00 | publicación del monto a pagar   | Banco Andino | Pesos  | 2.250.000 |
        | martes 3 de febrero de 2026 a las 08:00 | publicación del monto a recibir | Banco Caribe | Pesos  | 2.250.000 |
        | martes 3 de febrero de 2026 a las 15:00 | gestión del retardo             | Banco Andino |        |           |
      Cuando se revisa el registro del vencimiento del martes 3 de febrero de 2026
      Entonces se desatienden estos deberes:
        | Deber                        | Respecto de  | Fecha                       | Artículo |
        | pagar el total en la Etapa 3 | Banco Caribe | martes 3 de febrero de 2026 |  6.5.3.4 |

    Escenario: Otra lectura: la Cámara no paga a nadie mientras gestiona un retardo
      Cálculo: el Banco Andino no paga. Al Banco Caribe, que nada debía, aún no se le entregan sus
      Pesos.

      Dado que se sigue la lectura «la Cámara puede esperar si hay un retardo»
      Y los valores netos por liquidar:
        | Miembro Liquidador | Pesos                   | Dólares | Tiene garantías |
        | Banco Andino       | debe pagar $2.250.000   | nada    | no              |
        | Banco Caribe       | debe recibir $2.250.000 | nada    | no              |
      Y que no se conoce el horario
      Y el registro:
        | Momento                                 | Hecho                           | Respecto de  | Moneda | Monto     |
        | martes 3 de febrero de 2026 a las 08:00 | publicación del monto a pagar   | Banco Andino | Pesos  | 2.250.000 |
        | martes 3 de febrero de 2026 a las 08:00 | publicación del monto a recibir | Banco Caribe | Pesos  | 2.250.000 |
        | martes 3 de febrero de 2026 a las 15:00 | gestión del retardo             | Banco Andino |        |           |
      Cuando se revisa el registro del vencimiento del martes 3 de febrero de 2026
      Entonces se cumplen todos los deberes

  @numeral:pagos-totales @numeral:etapa-3
  Regla: También la Cámara paga mediante «pagos totales»
    Pregunta abierta: como en la Etapa 2, si valen varios giros que sumen el total.

    Antecedentes:
      Dados los valores netos por liquidar:
        | Miembro Liquidador | Pesos                     | Dólares                   | Tiene garantías |
        | Banco Andino       | debe pagar $3.730.260.000 | debe recibir US$1.000.000 | no              |
      Y que no se conoce el horario

    Escenario: Al pago de la Cámara le falta un centavo
      Cálculo: 999.999,99 es menos que 1.000.000.

      Dado el registro:
        | Momento                                 | Hecho                           | Respecto de  | Moneda  | Monto         |
        | martes 3 de febrero de 2026 a las 08:00 | publicación del monto a pagar   | Banco Andino | Pesos   | 3.730.260.000 |
        | martes 3 de febrero de 2026 a las 08:00 | publicación del monto a recibir | Banco Andino | Dólares |     1.000.000 |
        | martes 3 de febrero de 2026 a las 10:00 | pago del Miembro                | Banco Andino | Pesos   | 3.730.260.000 |
        | martes 3 de febrero de 2026 a las 14:00 | pago de la Cámara               | Banco Andino | Dólares |    999.999,99 |
      Cuando se revisa el registro del vencimiento del martes 3 de febrero de 2026
      Entonces se desatienden estos deberes:
        | Deber                        | Respecto de  | Fecha                       | Artículo |
        | pagar el total en la Etapa 3 | Banco Andino | martes 3 de febrero de 2026 |  6.5.3.4 |

    Escenario: La Cámara paga en dos giros cuando se exige uno solo
      Cálculo: ninguno de los dos es por 1.000.000.

      Dado que se sigue la lectura «un solo pago por el total»
      Y el registro:
        | Momento                                 | Hecho                           | Respecto de  | Moneda  | Monto         |
        | martes 3 de febrero de 2026 a las 08:00 | publicación del monto a pagar   | Banco Andino | Pesos   | 3.730.260.000 |
        | martes 3 de febrero de 2026 a las 08:00 | publicación del monto a recibir | Banco Andino | Dólares |     1.000.000 |
        | martes 3 de febrero de 2026 a las 10:00 | pago del Miembro                | Banco Andino | Pesos   | 3.730.260.000 |
        | martes 3 de febrero de 2026 a las 14:00 | pago de la Cámara               | Banco Andino | Dólares |       600.000 |
        | martes 3 de febrero de 2026 a las 14:30 | pago de la Cámara               | Banco Andino | Dólares |       400.000 |
      Cuando se revisa el registro del vencimiento del martes 3 de febrero de 2026
      Entonces se desatienden estos deberes:
        | Deber                        | Respecto de  | Fecha                       | Artículo |
        | pagar el total en la Etapa 3 | Banco Andino | martes 3 de febrero de 2026 |  6.5.3.4 |

    Escenario: La Cámara paga en dos giros cuando los pagos se acumulan
      Cálculo: 600.000 + 400.000 = 1.000.000.

      Dado que se sigue la lectura «los pagos se acumulan»
      Y el registro:
        | Momento                                 | Hecho                           | Respecto de  | Moneda  | Monto         |
        | martes 3 de febrero de 2026 a las 08:00 | publicación del monto a pagar   | Banco Andino | Pesos   | 3.730.260.000 |
        | martes 3 de febrero de 2026 a las 08:00 | publicación del monto a recibir | Banco Andino | Dólares |     1.000.000 |
        | martes 3 de febrero de 2026 a las 10:00 | pago del Miembro                | Banco Andino | Pesos   | 3.730.260.000 |
        | martes 3 de febrero de 2026 a las 14:00 | pago de la Cámara               | Banco Andino | Dólares |       600.000 |
        | martes 3 de febrero de 2026 a las 14:30 | pago de la Cámara               | Banco Andino | Dólares |       400.000 |
      Cuando se revisa el registro del vencimiento del martes 3 de febrero de 2026
      Entonces se cumplen todos los deberes

  @numeral:etapa-1 @numeral:etapa-2 @numeral:pagos-totales
  Regla: Comprobaciones informáticas
    No añaden nada al artículo: buscan errores de programación al aplicar las reglas anteriores.

    @software
    Escenario: Derechos de cero, de un centavo y de billones
      Cálculo: no hay saldos en contra. Un saldo de cero no es obligación ni derecho; uno de un
      centavo sí cuenta.

      Dados los valores netos que publicó la Cámara:
        | Miembro Liquidador | Pesos                              | Dólares                  |
        | Banco Andino       | debe recibir $96.810.000,00        | debe recibir US$1.000,00 |
        | Banco Caribe       | nada                               | nada                     |
        | Valores Bolívar    | debe recibir $0,01                 | nada                     |
        | Banco Llanero      | debe recibir $7.345.678.901.234,31 | nada                     |
      Y que ningún Miembro transfiere fondos a la Cámara
      Cuando termina la etapa de pago de los Miembros a la Cámara
      Entonces ningún Miembro tiene obligaciones con la Cámara
      Y los derechos frente a la Cámara son:
        | Miembro Liquidador | Moneda  | Monto                |
        | Banco Andino       | Pesos   |        96.810.000,00 |
        | Banco Andino       | Dólares |             1.000,00 |
        | Valores Bolívar    | Pesos   |                 0,01 |
        | Banco Llanero      | Pesos   | 7.345.678.901.234,31 |

    @software
    Escenario: El pago de un Miembro no cubre a otro que debe lo mismo
      Cálculo: solo paga uno de los tres; una tilde o las mayúsculas bastan para distinguirlos.

      Dados los valores netos que publicó la Cámara:
        | Miembro Liquidador | Pesos                    | Dólares |
        | Banco Pena         | debe pagar $2.250.000,00 | nada    |
        | Banco Peña         | debe pagar $2.250.000,00 | nada    |
        | BANCO PEÑA         | debe pagar $2.250.000,00 | nada    |
      Y que Banco Peña transfiere $2.250.000,00 a la Cámara
      Cuando termina la etapa de pago de los Miembros a la Cámara
      Entonces las obligaciones con la Cámara quedan así:
        | Miembro Liquidador | Moneda | Monto        | Estado     |
        | Banco Pena         | Pesos  | 2.250.000,00 | en retardo |
        | Banco Peña         | Pesos  | 2.250.000,00 | pagada     |
        | BANCO PEÑA         | Pesos  | 2.250.000,00 | en retardo |
      Y ningún Miembro tiene derecho a recibir de la Cámara

    @software
    Esquema del escenario: Una transferencia por billones
      Cálculo: la obligación queda pagada solo si la transferencia la cubre hasta el último centavo.

      Dados los valores netos que publicó la Cámara:
        | Miembro Liquidador | Pesos                | Dólares |
        | Banco Andino       | debe pagar $<debido> | nada    |
      Y que Banco Andino transfiere $<pagado> a la Cámara
      Cuando termina la etapa de pago de los Miembros a la Cámara
      Entonces las obligaciones con la Cámara quedan así:
        | Miembro Liquidador | Moneda | Monto    | Estado   |
        | Banco Andino       | Pesos  | <debido> | <estado> |
      Y ningún Miembro tiene derecho a recibir de la Cámara

      Ejemplos:
        | motivo                       | debido               | pagado               | estado     |
        | Falta un centavo en billones | 7.345.678.901.234,31 | 7.345.678.901.234,30 | en retardo |
