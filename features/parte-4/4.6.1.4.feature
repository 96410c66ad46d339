# language: es
@articulo:4.6.1.4
Característica: Artículo 4.6.1.4 · Recompra (Buy In) de las acciones no entregadas
  Vencido el plazo del artículo 4.6.1.3, la Cámara compra en la Bolsa lo que falta. Paga con el
  efectivo del afectado y carga la diferencia al Miembro en retardo.

  Los numerales están impresos como 4, 5, 3, 4, 5 y 6; aquí van por su orden, de 1 a 6. Las
  cantidades, los precios y las tasas son inventados, salvo la usura de abril de 2026 (26,76 %), que
  viene de una copia secundaria del dato oficial y hace de tasa máxima legal.

  @numeral:2
  Regla: 2. Al «día hábil siguiente» se compra «la totalidad de los Activos no entregados»
    Basta una acción pendiente al cierre del último día del plazo.

    Lectura adoptada: la Recompra se hace el día hábil siguiente a ese vencimiento.

    Escenario: Sin ninguna entrega, la Recompra es por todo
      Cálculo: el plazo corre del martes 10 al viernes 13 de febrero. El lunes 16 solo es festivo en
      Estados Unidos.

      Dado que la Fecha Teórica de Liquidación es el lunes 9 de febrero de 2026
      Y que el Miembro Liquidador debe entregar 10.000 acciones
      Y que no ha entregado ninguna acción
      Cuando la Cámara revisa la entrega al cierre del viernes 13 de febrero de 2026
      Entonces la Instrucción de Liquidación pasa a Recompra
      Y el saldo por entregar es de 10.000 acciones
      Y el plazo para entregar vence el viernes 13 de febrero de 2026
      Y la Recompra se hace el lunes 16 de febrero de 2026

    Esquema del escenario: Lo que queda al vencer el plazo pasa a Recompra
      Cálculo: 10.000 menos lo entregado. El plazo vence el cuarto día hábil posterior a la fecha
      teórica, y la Recompra es el quinto.

      Dado que la Fecha Teórica de Liquidación es el miércoles 4 de febrero de 2026
      Y que el Miembro Liquidador debe entregar 10.000 acciones
      Y que entrega <entrega> el <fecha de entrega>
      Cuando la Cámara revisa la entrega al cierre del <corte>
      Entonces la Instrucción de Liquidación pasa a Recompra
      Y el saldo por entregar es de <saldo>
      Y el plazo para entregar vence el martes 10 de febrero de 2026
      Y la Recompra se hace el miércoles 11 de febrero de 2026

      Ejemplos:
        | motivo                                       | entrega        | fecha de entrega             | corte                        | saldo          |
        | Falta una acción tras entregar el último día | 9.999 acciones | martes 10 de febrero de 2026 | martes 10 de febrero de 2026 |       1 acción |
        | Consultar después no mueve la fecha          | 4.000 acciones | jueves 5 de febrero de 2026  | lunes 2 de marzo de 2026     | 6.000 acciones |

    Escenario: El plazo vence antes del Jueves Santo y la Recompra espera al lunes
      Cálculo: 10.000 − 2.500. El plazo corre el 27, el 30 y el 31 de marzo y el 1 de abril.

      Dado que la Fecha Teórica de Liquidación es el jueves 26 de marzo de 2026
      Y que el Miembro Liquidador debe entregar 10.000 acciones
      Y que entrega 2.500 acciones el viernes 27 de marzo de 2026
      Cuando la Cámara revisa la entrega al cierre del miércoles 1 de abril de 2026
      Entonces la Instrucción de Liquidación pasa a Recompra
      Y el saldo por entregar es de 7.500 acciones
      Y el plazo para entregar vence el miércoles 1 de abril de 2026
      Y la Recompra se hace el lunes 6 de abril de 2026

    Escenario: El plazo vence antes de un lunes festivo y la Recompra espera al martes
      Cálculo: 10.000 − 7.000. El plazo corre del 7 al 10 de julio, y el lunes 13 es festivo.

      Dado que la Fecha Teórica de Liquidación es el lunes 6 de julio de 2026
      Y que el Miembro Liquidador debe entregar 10.000 acciones
      Y que entrega 7.000 acciones el lunes 6 de julio de 2026
      Cuando la Cámara revisa la entrega al cierre del sábado 11 de julio de 2026
      Entonces la Instrucción de Liquidación pasa a Recompra
      Y el saldo por entregar es de 3.000 acciones
      Y el plazo para entregar vence el viernes 10 de julio de 2026
      Y la Recompra se hace el martes 14 de julio de 2026

    Esquema del escenario: La Recompra de fin de año depende de la lectura
      Cálculo: el plazo corre el 24, 28, 29 y 30 de diciembre; el 25 y el 1 de enero son festivos.

      Dado que se sigue la lectura «<lectura>»
      Y que la Fecha Teórica de Liquidación es el miércoles 23 de diciembre de 2026
      Y que el Miembro Liquidador debe entregar 10.000 acciones
      Y que no ha entregado ninguna acción
      Cuando la Cámara revisa la entrega al cierre del miércoles 30 de diciembre de 2026
      Entonces la Instrucción de Liquidación pasa a Recompra
      Y el saldo por entregar es de 10.000 acciones
      Y el plazo para entregar vence el miércoles 30 de diciembre de 2026
      Y la Recompra se hace el <recompra>

      Ejemplos:
        | motivo            | lectura              | recompra                       |
        | El 31 no es hábil | cierre de fin de año | lunes 4 de enero de 2027       |
        | El 31 es hábil    | fin de año hábil     | jueves 31 de diciembre de 2026 |

    Escenario: Otra lectura: entre el plazo y la Recompra pasa un día hábil
      Cálculo: el plazo vence el viernes 13 de febrero, el lunes 16 se cobra la consecuencia
      pecuniaria del numeral 1 y al día hábil siguiente se compra.

      Dado que se sigue la lectura «la Recompra se hace el segundo día hábil tras el plazo»
      Y que la Fecha Teórica de Liquidación es el lunes 9 de febrero de 2026
      Y que el Miembro Liquidador debe entregar 10.000 acciones
      Y que no ha entregado ninguna acción
      Cuando la Cámara revisa la entrega al cierre del viernes 13 de febrero de 2026
      Entonces la Instrucción de Liquidación pasa a Recompra
      Y el saldo por entregar es de 10.000 acciones
      Y el plazo para entregar vence el viernes 13 de febrero de 2026
      Y la Recompra se hace el martes 17 de febrero de 2026

  @numeral:4 @numeral:6
  Regla: 4 y 6. La compra se liquida en «t+0»; si no, en «t+1»; si tampoco, «en el plazo negociado»
    La Cámara pide liquidar el mismo día de la compra (t+0) y, si se lo niegan, el día hábil
    siguiente (t+1). Al liquidarse la compra, el afectado recibe las acciones y el retardo termina.

    Esquema del escenario: Se usa la primera fecha que sea aceptada
      Cálculo: se prueba t+0, luego t+1 y por último el plazo negociado. 6.000 × 20.500 −
      120.000.000 = 3.000.000 de cargo.

      Dado un saldo sin entregar de 6.000 acciones
      Y que el afectado entregó $120.000.000 en efectivo
      Y que la compra se calza a $20.500 por acción
      Y un plazo negociado de <plazo>
      Y que la Liquidación Anticipada <mismo día> para t+0 y <día siguiente> para t+1
      Cuando la Cámara acude a la Bolsa el lunes 9 de febrero de 2026
      Entonces la Cámara compra 6.000 acciones
      Y la compra se liquida el <liquidación>
      Y se cargan $3.000.000,00 al Miembro Liquidador en Retardo
      Y el retardo termina con la transferencia de las acciones al afectado

      Ejemplos:
        | motivo                         | plazo          | mismo día    | día siguiente | liquidación                     |
        | Se acepta el mismo día         | 2 días hábiles | se acepta    | no se acepta  | lunes 9 de febrero de 2026      |
        | Si se aceptan ambas, prima t+0 | 2 días hábiles | se acepta    | se acepta     | lunes 9 de febrero de 2026      |
        | Solo se acepta t+1             | 2 días hábiles | no se acepta | se acepta     | martes 10 de febrero de 2026    |
        | Ninguna: el plazo negociado    | 2 días hábiles | no se acepta | no se acepta  | miércoles 11 de febrero de 2026 |
        | Se negoció para el mismo día   | 0 días hábiles | no se acepta | no se acepta  | lunes 9 de febrero de 2026      |
        | Se negoció a un día            | 1 día hábil    | no se acepta | no se acepta  | martes 10 de febrero de 2026    |
        | Se negoció a tres días         | 3 días hábiles | no se acepta | no se acepta  | jueves 12 de febrero de 2026    |
        | Un plazo largo no se recorta   | 6 días hábiles | no se acepta | no se acepta  | martes 17 de febrero de 2026    |
        | t+1 prima sobre un plazo largo | 5 días hábiles | no se acepta | se acepta     | martes 10 de febrero de 2026    |

    Esquema del escenario: La liquidación de la compra solo cuenta días hábiles de Colombia
      Cálculo: un día hábil si se acepta t+1; si no, tres. 6.000 × 20.500 − 120.000.000 = 3.000.000
      de cargo.

      Dado un saldo sin entregar de 6.000 acciones
      Y que el afectado entregó $120.000.000 en efectivo
      Y que la compra se calza a $20.500 por acción
      Y un plazo negociado de 3 días hábiles
      Y que la Liquidación Anticipada no se acepta para t+0 y <día siguiente> para t+1
      Cuando la Cámara acude a la Bolsa el <compra>
      Entonces la Cámara compra 6.000 acciones
      Y la compra se liquida el <liquidación>
      Y se cargan $3.000.000,00 al Miembro Liquidador en Retardo
      Y el retardo termina con la transferencia de las acciones al afectado

      Ejemplos:
        | motivo                                      | día siguiente | compra                          | liquidación                     |
        | t+1 tras el puente del 13 de julio          | se acepta     | viernes 10 de julio de 2026     | martes 14 de julio de 2026      |
        | t+1 en un festivo de Estados Unidos         | se acepta     | viernes 4 de septiembre de 2026 | lunes 7 de septiembre de 2026   |
        | El plazo cruza la Semana Santa              | no se acepta  | martes 31 de marzo de 2026      | martes 7 de abril de 2026       |
        | t+1 tras un lunes festivo trasladado        | se acepta     | viernes 15 de mayo de 2026      | martes 19 de mayo de 2026       |
        | El plazo cruza un festivo de Estados Unidos | no se acepta  | martes 24 de noviembre de 2026  | viernes 27 de noviembre de 2026 |

    Esquema del escenario: La liquidación de una compra del 30 de diciembre depende de la lectura
      Cálculo: un día hábil si se acepta t+1; si no, dos. 6.000 × 20.500 − 120.000.000 = 3.000.000
      de cargo.

      Dado que se sigue la lectura «<lectura>»
      Y un saldo sin entregar de 6.000 acciones
      Y que el afectado entregó $120.000.000 en efectivo
      Y que la compra se calza a $20.500 por acción
      Y un plazo negociado de 2 días hábiles
      Y que la Liquidación Anticipada no se acepta para t+0 y <día siguiente> para t+1
      Cuando la Cámara acude a la Bolsa el miércoles 30 de diciembre de 2026
      Entonces la Cámara compra 6.000 acciones
      Y la compra se liquida el <liquidación>
      Y se cargan $3.000.000,00 al Miembro Liquidador en Retardo
      Y el retardo termina con la transferencia de las acciones al afectado

      Ejemplos:
        | motivo                             | lectura              | día siguiente | liquidación                    |
        | t+1; el 31 no es hábil             | cierre de fin de año | se acepta     | lunes 4 de enero de 2027       |
        | t+1; el 31 es hábil                | fin de año hábil     | se acepta     | jueves 31 de diciembre de 2026 |
        | Plazo negociado; el 31 no es hábil | cierre de fin de año | no se acepta  | martes 5 de enero de 2027      |
        | Plazo negociado; el 31 es hábil    | fin de año hábil     | no se acepta  | lunes 4 de enero de 2027       |

  @numeral:5
  Regla: 5. La diferencia de precio, «de ser necesario», se carga al Miembro en retardo
    La compra se paga con el efectivo que entregó el afectado. Si no alcanza, el resto lo pone el
    Miembro en retardo.

    Lectura adoptada: si sobra, su cargo es cero y nada se le abona. El artículo no trata ese caso.

    Esquema del escenario: El cargo es lo que la compra cueste por encima del efectivo del afectado
      Cálculo: saldo × precio − efectivo, y nunca menos de cero.

      Dado un saldo sin entregar de <saldo>
      Y que el afectado entregó <efectivo> en efectivo
      Y que la compra se calza a <precio> por acción
      Y un plazo negociado de 2 días hábiles
      Y que la Liquidación Anticipada se acepta para t+0 y no se acepta para t+1
      Cuando la Cámara acude a la Bolsa el lunes 9 de febrero de 2026
      Entonces la Cámara compra <saldo>
      Y la compra se liquida el lunes 9 de febrero de 2026
      Y se cargan <cargo> al Miembro Liquidador en Retardo
      Y el retardo termina con la transferencia de las acciones al afectado

      Ejemplos:
        | motivo                          | saldo           | efectivo        | precio     | cargo           |
        | El precio subió                 | 12.345 acciones | $246.900.000,50 | $21.340,75 |  $16.551.558,25 |
        | El precio bajó                  |  6.000 acciones |    $120.000.000 |    $19.000 |           $0,00 |
        | El efectivo alcanza justo       |  6.000 acciones |    $120.000.000 |    $20.000 |           $0,00 |
        | Falta un centavo                |        1 acción |      $19.999,99 |    $20.000 |           $0,01 |
        | El afectado no entregó efectivo |  6.000 acciones |              $0 |    $20.000 | $120.000.000,00 |

    Esquema del escenario: Otra lectura: si la compra sale más barata, el sobrante se abona al Miembro en retardo
      Cálculo: 6.000 × precio − 120.000.000, con su signo.

      Dado que se sigue la lectura «el sobrante de la Recompra se abona al Miembro en Retardo»
      Y un saldo sin entregar de 6.000 acciones
      Y que el afectado entregó $120.000.000 en efectivo
      Y que la compra se calza a <precio> por acción
      Y un plazo negociado de 2 días hábiles
      Y que la Liquidación Anticipada se acepta para t+0 y no se acepta para t+1
      Cuando la Cámara acude a la Bolsa el lunes 9 de febrero de 2026
      Entonces la Cámara compra 6.000 acciones
      Y la compra se liquida el lunes 9 de febrero de 2026
      Y <diferencia> al Miembro Liquidador en Retardo
      Y el retardo termina con la transferencia de las acciones al afectado

      Ejemplos:
        | motivo          | precio  | diferencia              |
        | El precio bajó  | $19.000 | se abonan $6.000.000,00 |
        | El precio subió | $20.500 | se cargan $3.000.000,00 |

  @numeral:cobro-diario
  Regla: La consecuencia pecuniaria sigue «por cada día que permanezca» el retardo
    La del artículo 4.6.1.2 no se detiene al vencer el plazo ni al calzarse la compra, sino cuando
    el afectado recibe las acciones.

    Esquema del escenario: La consecuencia pecuniaria continúa mientras se liquida la Recompra
      Cálculo: el plazo vence el 10 de junio, la compra es el 11 y se liquida a tres días hábiles,
      el 17. Son festivos los lunes 8 y 15.

      Dado que se sigue la lectura «<lectura>»
      Y que la Fecha Teórica de Liquidación es el miércoles 3 de junio de 2026
      Cuando el retardo se subsana el miércoles 17 de junio de 2026
      Entonces la consecuencia pecuniaria se cobra por <días>
      Y el último día cobrado es el martes 16 de junio de 2026

      Ejemplos:
        | motivo                               | lectura                     | días    |
        | 3, 4, 5, 9, 10, 11, 12 y 16 de junio | un cobro por día hábil      |  8 días |
        | Del 3 al 16 de junio                 | un cobro por día calendario | 14 días |

  @numeral:2 @numeral:4 @numeral:5 @numeral:6 @numeral:cobro-diario
  Regla: De la falta de entrega a la Recompra, «finalizando el evento de Retardo»
    Un mismo caso recorre los artículos 4.6.1.2, 4.6.1.3 y 4.6.1.4.

    Escenario: Una entrega falla antes de Semana Santa, se cumple en parte y acaba en Recompra
      Cálculo: el plazo corre el 30 y el 31 de marzo y el 1 y el 6 de abril. Faltan 6.000 acciones,
      y 6.000 × 21.000 − 120.000.000 = 6.000.000. Se cobran el 27 de marzo, los cuatro días del
      plazo y el de la compra.

      Dado que la Fecha Teórica de Liquidación es el viernes 27 de marzo de 2026
      Y que el Miembro Liquidador debe entregar 10.000 acciones
      Y que entrega 4.000 acciones el martes 31 de marzo de 2026
      Cuando la Cámara revisa la entrega al cierre del lunes 6 de abril de 2026
      Entonces la Instrucción de Liquidación pasa a Recompra
      Y el saldo por entregar es de 6.000 acciones
      Y el plazo para entregar vence el lunes 6 de abril de 2026
      Y la Recompra se hace el martes 7 de abril de 2026

      Dado un saldo sin entregar de 6.000 acciones
      Y que el afectado entregó $120.000.000 en efectivo
      Y que la compra se calza a $21.000 por acción
      Y un plazo negociado de 2 días hábiles
      Y que la Liquidación Anticipada no se acepta para t+0 y se acepta para t+1
      Cuando la Cámara acude a la Bolsa el martes 7 de abril de 2026
      Entonces la Cámara compra 6.000 acciones
      Y la compra se liquida el miércoles 8 de abril de 2026
      Y se cargan $6.000.000,00 al Miembro Liquidador en Retardo
      Y el retardo termina con la transferencia de las acciones al afectado

      Dado que se sigue la lectura «un cobro por día hábil»
      Cuando el retardo se subsana el miércoles 8 de abril de 2026
      Entonces la consecuencia pecuniaria se cobra por 6 días
      Y el último día cobrado es el martes 7 de abril de 2026

  @numeral:inciso-final
  Regla: Si no se puede comprar, el retardo se resuelve con una «Liquidación por Diferencias»
    El importe de esa liquidación sale de artículos que no tenemos; aquí solo se establece que
    procede.

    Esquema del escenario: Sin compra no hay entrega, fecha de liquidación ni cargo por diferencia de precio
      Cálculo: no hay precio de compra, así que no hay nada que liquidar ni que restar.

      Dado un saldo sin entregar de 6.000 acciones
      Y que el afectado entregó $120.000.000 en efectivo
      Y que no es posible comprar las acciones
      Y un plazo negociado de 2 días hábiles
      Y que la Liquidación Anticipada <mismo día> para t+0 y <día siguiente> para t+1
      Cuando la Cámara acude a la Bolsa el lunes 9 de febrero de 2026
      Entonces la Cámara compra 0 acciones
      Y no hay compra que liquidar
      Y no hay costo de compra que cargar
      Y el retardo termina con una Liquidación por Diferencias

      Ejemplos:
        | motivo                                     | mismo día    | día siguiente |
        | Nadie vende las acciones                   | no se acepta | no se acepta  |
        | Aceptar la anticipación no suple la compra | se acepta    | se acepta     |

  @numeral:2 @numeral:3
  Regla: Se compra por un Miembro comisionista con «convenio», y al calce sigue el «Give-Up automático»
    La orden es por todo lo pendiente y sale en la Sesión de Aceptación, cuyo horario aquí es
    inventado. El artículo no pone plazo al Give-Up: basta que conste y que no preceda al calce.

    Antecedentes:
      Dada una Recompra de 4.000 acciones que corresponde al lunes 9 de febrero de 2026
      Y las Sociedades Comisionistas:
        | Sociedad Comisionista | Es Miembro | Tiene convenio |
        | Acciones del Valle    | sí         | sí             |
        | Bursátil Tolima       | sí         | no             |
        | Corredores Caldas     | no         | sí             |
      Y el horario:
        | Sesión o etapa            | Inicio                                 | Cierre                                 |
        | Aceptación de Operaciones | lunes 9 de febrero de 2026 a las 09:30 | lunes 9 de febrero de 2026 a las 16:00 |

    Escenario: La compra se calza por partes y cada una tiene su Give-Up
      Cálculo: 2.500 + 1.500 = 4.000.

      Dado el registro:
        | Momento                                | Hecho           | Respecto de        | Cantidad |
        | lunes 9 de febrero de 2026 a las 10:00 | orden de compra | Acciones del Valle |    4.000 |
        | lunes 9 de febrero de 2026 a las 10:05 | calce           | Acciones del Valle |    2.500 |
        | lunes 9 de febrero de 2026 a las 10:05 | Give-Up         | Acciones del Valle |    2.500 |
        | lunes 9 de febrero de 2026 a las 11:00 | calce           | Acciones del Valle |    1.500 |
        | lunes 9 de febrero de 2026 a las 11:01 | Give-Up         | Acciones del Valle |    1.500 |
      Cuando se revisa el registro de la Recompra
      Entonces se cumplen todos los deberes

    Escenario: Sin calce no hay Give-Up
      Cálculo: se ordenaron las 4.000 acciones y nadie las vendió.

      Dado el registro:
        | Momento                                | Hecho           | Respecto de        | Cantidad |
        | lunes 9 de febrero de 2026 a las 10:00 | orden de compra | Acciones del Valle |    4.000 |
      Cuando se revisa el registro de la Recompra
      Entonces se cumplen todos los deberes

    Escenario: Se ordena a quien no tiene convenio y a quien no es Miembro
      Cálculo: hacen falta las dos condiciones.

      Dado el registro:
        | Momento                                | Hecho           | Respecto de       | Cantidad |
        | lunes 9 de febrero de 2026 a las 10:00 | orden de compra | Bursátil Tolima   |    2.000 |
        | lunes 9 de febrero de 2026 a las 10:00 | orden de compra | Corredores Caldas |    2.000 |
      Cuando se revisa el registro de la Recompra
      Entonces se desatienden estos deberes:
        | Deber                               | Respecto de       | Fecha                      | Artículo |
        | comprar por un Miembro con convenio | Bursátil Tolima   | lunes 9 de febrero de 2026 |  4.6.1.4 |
        | comprar por un Miembro con convenio | Corredores Caldas | lunes 9 de febrero de 2026 |  4.6.1.4 |

    Escenario: Parte de la orden sale tras la sesión y el calce queda sin Give-Up
      Cálculo: en la sesión se ordenan 3.000 de 4.000.

      Dado el registro:
        | Momento                                | Hecho           | Respecto de        | Cantidad |
        | lunes 9 de febrero de 2026 a las 10:00 | orden de compra | Acciones del Valle |    3.000 |
        | lunes 9 de febrero de 2026 a las 10:05 | calce           | Acciones del Valle |    3.000 |
        | lunes 9 de febrero de 2026 a las 16:01 | orden de compra | Acciones del Valle |    1.000 |
      Cuando se revisa el registro de la Recompra
      Entonces se desatienden estos deberes:
        | Deber                               | Respecto de        | Fecha                      | Artículo |
        | ordenar toda la compra en la sesión |                    | lunes 9 de febrero de 2026 |  4.6.1.4 |
        | hacer el Give-Up de lo calzado      | Acciones del Valle | lunes 9 de febrero de 2026 |  4.6.1.4 |

    Escenario: El Give-Up precede al calce
      Cálculo: a las 10:02 no había nada calzado.

      Dado el registro:
        | Momento                                | Hecho           | Respecto de        | Cantidad |
        | lunes 9 de febrero de 2026 a las 10:00 | orden de compra | Acciones del Valle |    4.000 |
        | lunes 9 de febrero de 2026 a las 10:02 | Give-Up         | Acciones del Valle |    4.000 |
        | lunes 9 de febrero de 2026 a las 10:05 | calce           | Acciones del Valle |    4.000 |
      Cuando se revisa el registro de la Recompra
      Entonces se desatienden estos deberes:
        | Deber                          | Respecto de        | Fecha                      | Artículo |
        | hacer el Give-Up de lo calzado | Acciones del Valle | lunes 9 de febrero de 2026 |  4.6.1.4 |

  @numeral:4 @numeral:6 @numeral:5 @numeral:cobro-diario @numeral:2
  Regla: Comprobaciones informáticas
    No añaden nada al artículo: buscan errores de programación al aplicar las reglas anteriores.

    @software
    Esquema del escenario: La liquidación de la compra en julio y en año bisiesto
      Cálculo: un día hábil si se acepta t+1; si no, tres. 6.000 × 20.500 − 120.000.000 = 3.000.000
      de cargo.

      Dado un saldo sin entregar de 6.000 acciones
      Y que el afectado entregó $120.000.000 en efectivo
      Y que la compra se calza a $20.500 por acción
      Y un plazo negociado de 3 días hábiles
      Y que la Liquidación Anticipada no se acepta para t+0 y <día siguiente> para t+1
      Cuando la Cámara acude a la Bolsa el <compra>
      Entonces la Cámara compra 6.000 acciones
      Y la compra se liquida el <liquidación>
      Y se cargan $3.000.000,00 al Miembro Liquidador en Retardo
      Y el retardo termina con la transferencia de las acciones al afectado

      Ejemplos:
        | motivo                                 | día siguiente | compra                       | liquidación                |
        | En 2025 el lunes 14 de julio fue hábil | se acepta     | viernes 11 de julio de 2025  | lunes 14 de julio de 2025  |
        | El plazo cruza un 29 de febrero        | no se acepta  | martes 27 de febrero de 2024 | viernes 1 de marzo de 2024 |

    @software
    Esquema del escenario: El cargo con precios e importes extremos
      Cálculo: saldo × precio − efectivo, y nunca menos de cero.

      Dado un saldo sin entregar de <saldo>
      Y que el afectado entregó <efectivo> en efectivo
      Y que la compra se calza a <precio> por acción
      Y un plazo negociado de 2 días hábiles
      Y que la Liquidación Anticipada se acepta para t+0 y no se acepta para t+1
      Cuando la Cámara acude a la Bolsa el lunes 9 de febrero de 2026
      Entonces la Cámara compra <saldo>
      Y la compra se liquida el lunes 9 de febrero de 2026
      Y se cargan <cargo> al Miembro Liquidador en Retardo
      Y el retardo termina con la transferencia de las acciones al afectado

      Ejemplos:
        | motivo                            | saldo                  | efectivo                | precio        | cargo                 |
        | El precio promedio no se redondea |     3.000.000 acciones |          $5.500.000.000 | $1.850,123456 |        $50.370.368,00 |
        | Cientos de billones, al centavo   | 9.000.000.001 acciones | $895.000.000.000.000,01 |    $99.999,99 | $4.999.910.099.999,98 |

    @software
    Esquema del escenario: Un retardo de más de un mes se cobra entero
      Cálculo: la compra se negoció a un plazo largo. Son festivos el 29 de junio y el 13 y el 20 de
      julio.

      Dado que se sigue la lectura «<lectura>»
      Y que la Fecha Teórica de Liquidación es el martes 16 de junio de 2026
      Cuando el retardo se subsana el martes 21 de julio de 2026
      Entonces la consecuencia pecuniaria se cobra por <días>
      Y el último día cobrado es el <último>

      Ejemplos:
        | motivo                             | lectura                     | días    | último                      |
        | Cinco semanas, menos tres festivos | un cobro por día hábil      | 22 días | viernes 17 de julio de 2026 |
        | Cinco semanas completas            | un cobro por día calendario | 35 días | lunes 20 de julio de 2026   |

    @software
    Escenario: El retardo de Semana Santa, consultado día a día
      Cálculo: el plazo corre el 30 y el 31 de marzo y el 1 y el 6 de abril. El martes 31 llegan
      4.000 de las 10.000 acciones. Las otras 6.000 se compran el martes 7 y se reciben el miércoles
      8: 6.000 × 21.000 − 120.000.000 = 6.000.000 de cargo. Cada importe es el valor del día × (IBR
      + 3 %) ÷ 360; ese valor es el saldo al cierre por el precio del día.

      Dado que la Fecha Teórica de Liquidación es el viernes 27 de marzo de 2026
      Y que el Miembro Liquidador debe entregar 10.000 acciones
      Y que no ha entregado ninguna acción
      Cuando la Cámara revisa la entrega al cierre del viernes 27 de marzo de 2026
      Entonces la Instrucción de Liquidación está en retardo
      Y el saldo por entregar es de 10.000 acciones
      Y el plazo para entregar vence el lunes 6 de abril de 2026
      Y no hay fecha de Recompra

      Dado que se sigue la lectura «tasa anual dividida entre 360»
      Y que se sigue la lectura «300 puntos básicos fijos»
      Y que se sigue la lectura «un cobro por día hábil»
      Y que el viernes 27 de marzo de 2026 las acciones en retardo valen $200.000.000, con IBR de 10,25 % y tasa máxima legal de 25,5 %
      Cuando la Cámara calcula la consecuencia pecuniaria del retardo de contado
      Entonces las consecuencias pecuniarias a favor de los titulares de Cuenta son:
        | Día                         | Importe    | Se paga el                |
        | viernes 27 de marzo de 2026 | $73.611,11 | lunes 30 de marzo de 2026 |
      Y las consecuencias pecuniarias suman $73.611,11

      Cuando la Cámara revisa la entrega al cierre del lunes 30 de marzo de 2026
      Entonces la Instrucción de Liquidación está en retardo
      Y el saldo por entregar es de 10.000 acciones
      Y el plazo para entregar vence el lunes 6 de abril de 2026
      Y no hay fecha de Recompra

      Dado que entrega 4.000 acciones el martes 31 de marzo de 2026
      Cuando la Cámara revisa la entrega al cierre del martes 31 de marzo de 2026
      Entonces la Instrucción de Liquidación está en retardo
      Y el saldo por entregar es de 6.000 acciones
      Y el plazo para entregar vence el lunes 6 de abril de 2026
      Y no hay fecha de Recompra

      Cuando la Cámara revisa la entrega al cierre del miércoles 1 de abril de 2026
      Entonces la Instrucción de Liquidación está en retardo
      Y el saldo por entregar es de 6.000 acciones
      Y el plazo para entregar vence el lunes 6 de abril de 2026
      Y no hay fecha de Recompra

      Dado que el lunes 30 de marzo de 2026 las acciones en retardo valen $202.000.000, con IBR de 10,26 % y tasa máxima legal de 25,5 %
      Y que el martes 31 de marzo de 2026 las acciones en retardo valen $121.800.000, con IBR de 10,27 % y tasa máxima legal de 25,5 %
      Y que el miércoles 1 de abril de 2026 las acciones en retardo valen $123.000.000, con IBR de 10,5 % y tasa máxima legal de 26,76 %
      Cuando la Cámara calcula la consecuencia pecuniaria del retardo de contado
      Entonces las consecuencias pecuniarias a favor de los titulares de Cuenta son:
        | Día                          | Importe    | Se paga el                   |
        | viernes 27 de marzo de 2026  | $73.611,11 | lunes 30 de marzo de 2026    |
        | lunes 30 de marzo de 2026    | $74.403,33 | martes 31 de marzo de 2026   |
        | martes 31 de marzo de 2026   | $44.896,83 | miércoles 1 de abril de 2026 |
        | miércoles 1 de abril de 2026 | $46.125,00 | lunes 6 de abril de 2026     |
      Y las consecuencias pecuniarias suman $239.036,28

      Cuando la Cámara revisa la entrega al cierre del lunes 6 de abril de 2026
      Entonces la Instrucción de Liquidación pasa a Recompra
      Y el saldo por entregar es de 6.000 acciones
      Y el plazo para entregar vence el lunes 6 de abril de 2026
      Y la Recompra se hace el martes 7 de abril de 2026

      Dado un saldo sin entregar de 6.000 acciones
      Y que el afectado entregó $120.000.000 en efectivo
      Y que la compra se calza a $21.000 por acción
      Y un plazo negociado de 2 días hábiles
      Y que la Liquidación Anticipada no se acepta para t+0 y se acepta para t+1
      Cuando la Cámara acude a la Bolsa el martes 7 de abril de 2026
      Entonces la Cámara compra 6.000 acciones
      Y la compra se liquida el miércoles 8 de abril de 2026
      Y se cargan $6.000.000,00 al Miembro Liquidador en Retardo
      Y el retardo termina con la transferencia de las acciones al afectado

      Cuando el retardo se subsana el miércoles 8 de abril de 2026
      Entonces la consecuencia pecuniaria se cobra por 6 días
      Y el último día cobrado es el martes 7 de abril de 2026

      Dado que el lunes 6 de abril de 2026 las acciones en retardo valen $124.200.000, con IBR de 10,51 % y tasa máxima legal de 26,76 %
      Y que el martes 7 de abril de 2026 las acciones en retardo valen $126.000.000, con IBR de 10,52 % y tasa máxima legal de 26,76 %
      Cuando la Cámara calcula la consecuencia pecuniaria del retardo de contado
      Entonces las consecuencias pecuniarias a favor de los titulares de Cuenta son:
        | Día                          | Importe    | Se paga el                   |
        | viernes 27 de marzo de 2026  | $73.611,11 | lunes 30 de marzo de 2026    |
        | lunes 30 de marzo de 2026    | $74.403,33 | martes 31 de marzo de 2026   |
        | martes 31 de marzo de 2026   | $44.896,83 | miércoles 1 de abril de 2026 |
        | miércoles 1 de abril de 2026 | $46.125,00 | lunes 6 de abril de 2026     |
        | lunes 6 de abril de 2026     | $46.609,50 | martes 7 de abril de 2026    |
        | martes 7 de abril de 2026    | $47.320,00 | miércoles 8 de abril de 2026 |
      Y las consecuencias pecuniarias suman $332.965,78

    @software
    Escenario: El mismo retardo de Semana Santa, cobrado por días calendario
      Cálculo: del 27 de marzo al 7 de abril hay doce días. En los de descanso se repiten aquí los
      datos del último día hábil. Cada importe es el valor del día × (IBR + 3 %) ÷ 365.

      Dado que se sigue la lectura «un cobro por día calendario»
      Y que la Fecha Teórica de Liquidación es el viernes 27 de marzo de 2026
      Cuando el retardo se subsana el miércoles 8 de abril de 2026
      Entonces la consecuencia pecuniaria se cobra por 12 días
      Y el último día cobrado es el martes 7 de abril de 2026

      Dado que se sigue la lectura «tasa anual dividida entre 365»
      Y que se sigue la lectura «300 puntos básicos fijos»
      Y los días de retardo:
        | Día                          | Valor de Mercado | IBR overnight | Tasa máxima legal |
        | viernes 27 de marzo de 2026  |     $200.000.000 |       10,25 % |            25,5 % |
        | sábado 28 de marzo de 2026   |     $200.000.000 |       10,25 % |            25,5 % |
        | domingo 29 de marzo de 2026  |     $200.000.000 |       10,25 % |            25,5 % |
        | lunes 30 de marzo de 2026    |     $202.000.000 |       10,26 % |            25,5 % |
        | martes 31 de marzo de 2026   |     $121.800.000 |       10,27 % |            25,5 % |
        | miércoles 1 de abril de 2026 |     $123.000.000 |        10,5 % |           26,76 % |
        | jueves 2 de abril de 2026    |     $123.000.000 |        10,5 % |           26,76 % |
        | viernes 3 de abril de 2026   |     $123.000.000 |        10,5 % |           26,76 % |
        | sábado 4 de abril de 2026    |     $123.000.000 |        10,5 % |           26,76 % |
        | domingo 5 de abril de 2026   |     $123.000.000 |        10,5 % |           26,76 % |
        | lunes 6 de abril de 2026     |     $124.200.000 |       10,51 % |           26,76 % |
        | martes 7 de abril de 2026    |     $126.000.000 |       10,52 % |           26,76 % |
      Cuando la Cámara calcula la consecuencia pecuniaria del retardo de contado
      Entonces las consecuencias pecuniarias a favor de los titulares de Cuenta son:
        | Día                          | Importe    | Se paga el                   |
        | viernes 27 de marzo de 2026  | $72.602,74 | lunes 30 de marzo de 2026    |
        | sábado 28 de marzo de 2026   | $72.602,74 | lunes 30 de marzo de 2026    |
        | domingo 29 de marzo de 2026  | $72.602,74 | lunes 30 de marzo de 2026    |
        | lunes 30 de marzo de 2026    | $73.384,11 | martes 31 de marzo de 2026   |
        | martes 31 de marzo de 2026   | $44.281,81 | miércoles 1 de abril de 2026 |
        | miércoles 1 de abril de 2026 | $45.493,15 | lunes 6 de abril de 2026     |
        | jueves 2 de abril de 2026    | $45.493,15 | lunes 6 de abril de 2026     |
        | viernes 3 de abril de 2026   | $45.493,15 | lunes 6 de abril de 2026     |
        | sábado 4 de abril de 2026    | $45.493,15 | lunes 6 de abril de 2026     |
        | domingo 5 de abril de 2026   | $45.493,15 | lunes 6 de abril de 2026     |
        | lunes 6 de abril de 2026     | $45.971,01 | martes 7 de abril de 2026    |
        | martes 7 de abril de 2026    | $46.671,78 | miércoles 8 de abril de 2026 |
      Y las consecuencias pecuniarias suman $655.582,68
