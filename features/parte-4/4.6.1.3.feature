# language: es
@articulo:4.6.1.3
Característica: Artículo 4.6.1.3 · Gestión del retardo en una Operación de Contado
  El Miembro que no entrega las acciones tiene un plazo para hacerlo; vencido, sigue la Recompra del
  artículo 4.6.1.4. Entretanto corre la consecuencia pecuniaria del artículo 4.6.1.2. Este artículo
  sitúa su cobro al final de la sesión del día; los escenarios siguen la fecha de pago de aquel, el
  día hábil siguiente.

  Las cantidades y las horas son inventadas.

  @numeral:3
  Regla: 3. Hay «cuatro días hábiles» para la «entrega total o parcial»
    Cada entrega rebaja el saldo, sin ampliar el plazo. El estado se mira al cierre de un día: si al
    cierre del cuarto queda saldo, la instrucción pasa a Recompra.

    Lecturas adoptadas: los días «contados desde la Fecha Teórica de Liquidación» empiezan el día
    hábil siguiente a ella, y el «plazo máximo» se otorga completo.

    Escenario: Día a día: el Miembro entrega por partes y termina el último día del plazo
      Cálculo: el plazo corre del martes 3 al viernes 6. De 10.000 acciones, 4.000 llegan el martes
      y 6.000 el viernes.

      Dado que la Fecha Teórica de Liquidación es el lunes 2 de febrero de 2026
      Y que el Miembro Liquidador debe entregar 10.000 acciones
      Y que no ha entregado ninguna acción
      Cuando la Cámara revisa la entrega al cierre del lunes 2 de febrero de 2026
      Entonces la Instrucción de Liquidación está en retardo
      Y el saldo por entregar es de 10.000 acciones
      Y el plazo para entregar vence el viernes 6 de febrero de 2026
      Y no hay fecha de Recompra

      Dado que entrega 4.000 acciones el martes 3 de febrero de 2026
      Cuando la Cámara revisa la entrega al cierre del martes 3 de febrero de 2026
      Entonces la Instrucción de Liquidación está en retardo
      Y el saldo por entregar es de 6.000 acciones
      Y el plazo para entregar vence el viernes 6 de febrero de 2026
      Y no hay fecha de Recompra

      Cuando la Cámara revisa la entrega al cierre del jueves 5 de febrero de 2026
      Entonces la Instrucción de Liquidación está en retardo
      Y el saldo por entregar es de 6.000 acciones
      Y el plazo para entregar vence el viernes 6 de febrero de 2026
      Y no hay fecha de Recompra

      Dado que entrega 6.000 acciones el viernes 6 de febrero de 2026
      Cuando la Cámara revisa la entrega al cierre del viernes 6 de febrero de 2026
      Entonces la Instrucción de Liquidación está cumplida
      Y el saldo por entregar es de 0 acciones
      Y el plazo para entregar vence el viernes 6 de febrero de 2026
      Y no hay fecha de Recompra

    Esquema del escenario: El estado depende de lo entregado hasta el día de corte
      Cálculo: 10.000 menos lo entregado hasta el corte, inclusive. El plazo corre el 5, 6, 9 y 10
      de febrero.

      Dado que la Fecha Teórica de Liquidación es el miércoles 4 de febrero de 2026
      Y que el Miembro Liquidador debe entregar 10.000 acciones
      Y que entrega <entrega> el <fecha de entrega>
      Cuando la Cámara revisa la entrega al cierre del <corte>
      Entonces la Instrucción de Liquidación <estado>
      Y el saldo por entregar es de <saldo>
      Y el plazo para entregar vence el martes 10 de febrero de 2026
      Y no hay fecha de Recompra

      Ejemplos:
        | motivo                                        | entrega         | fecha de entrega               | corte                          | estado          | saldo           |
        | Entrega todo en la fecha teórica              | 10.000 acciones | miércoles 4 de febrero de 2026 | miércoles 4 de febrero de 2026 | está cumplida   |      0 acciones |
        | Falta una sola acción                         |  9.999 acciones | miércoles 4 de febrero de 2026 | miércoles 4 de febrero de 2026 | está en retardo |        1 acción |
        | Una entrega posterior al corte aún no cuenta  | 10.000 acciones | viernes 6 de febrero de 2026   | jueves 5 de febrero de 2026    | está en retardo | 10.000 acciones |
        | El domingo aún no cuenta la entrega del lunes | 10.000 acciones | lunes 9 de febrero de 2026     | domingo 8 de febrero de 2026   | está en retardo | 10.000 acciones |
        | Lo cumplido sigue cumplido tras el plazo      | 10.000 acciones | lunes 9 de febrero de 2026     | viernes 20 de febrero de 2026  | está cumplida   |      0 acciones |

    Escenario: Varias entregas de un mismo día se suman, aunque sean iguales
      Cálculo: 9.000 − 2.500 − 2.500 − 1.000 = 3.000.

      Dado que la Fecha Teórica de Liquidación es el lunes 2 de febrero de 2026
      Y que el Miembro Liquidador debe entregar 9.000 acciones
      Y que entrega 2.500 acciones el miércoles 4 de febrero de 2026
      Y que entrega 2.500 acciones el miércoles 4 de febrero de 2026
      Y que entrega 1.000 acciones el miércoles 4 de febrero de 2026
      Cuando la Cámara revisa la entrega al cierre del miércoles 4 de febrero de 2026
      Entonces la Instrucción de Liquidación está en retardo
      Y el saldo por entregar es de 3.000 acciones
      Y el plazo para entregar vence el viernes 6 de febrero de 2026
      Y no hay fecha de Recompra

    Esquema del escenario: El plazo solo cuenta días hábiles de Colombia
      Cálculo: cuarto día hábil posterior a la fecha teórica. El corte es la víspera del
      vencimiento, y el plazo sigue abierto.

      Dado que la Fecha Teórica de Liquidación es el <fecha teórica>
      Y que el Miembro Liquidador debe entregar 10.000 acciones
      Y que no ha entregado ninguna acción
      Cuando la Cámara revisa la entrega al cierre del <corte>
      Entonces la Instrucción de Liquidación está en retardo
      Y el saldo por entregar es de 10.000 acciones
      Y el plazo para entregar vence el <vencimiento>
      Y no hay fecha de Recompra

      Ejemplos:
        | motivo                                     | fecha teórica                 | corte                           | vencimiento                   |
        | Fin de semana                              | martes 3 de febrero de 2026   | domingo 8 de febrero de 2026    | lunes 9 de febrero de 2026    |
        | Jueves y Viernes Santo                     | lunes 30 de marzo de 2026     | lunes 6 de abril de 2026        | martes 7 de abril de 2026     |
        | Corpus Christi se traslada al lunes 8      | jueves 4 de junio de 2026     | miércoles 10 de junio de 2026   | jueves 11 de junio de 2026    |
        | El festivo de Estados Unidos del 19 cuenta | jueves 15 de enero de 2026    | martes 20 de enero de 2026      | miércoles 21 de enero de 2026 |
        | El 24 de diciembre cuenta y el 25 no       | lunes 21 de diciembre de 2026 | domingo 27 de diciembre de 2026 | lunes 28 de diciembre de 2026 |

    Esquema del escenario: El plazo que cruza el fin de año depende de la lectura
      Cálculo: cuentan el 29 y el 30 de diciembre, el 31 si es hábil, y los días hábiles desde el 4
      de enero.

      Dado que se sigue la lectura «<lectura>»
      Y que la Fecha Teórica de Liquidación es el lunes 28 de diciembre de 2026
      Y que el Miembro Liquidador debe entregar 10.000 acciones
      Y que no ha entregado ninguna acción
      Cuando la Cámara revisa la entrega al cierre del miércoles 30 de diciembre de 2026
      Entonces la Instrucción de Liquidación está en retardo
      Y el saldo por entregar es de 10.000 acciones
      Y el plazo para entregar vence el <vencimiento>
      Y no hay fecha de Recompra

      Ejemplos:
        | motivo            | lectura              | vencimiento               |
        | El 31 no es hábil | cierre de fin de año | martes 5 de enero de 2027 |
        | El 31 es hábil    | fin de año hábil     | lunes 4 de enero de 2027  |

    Esquema del escenario: Otras lecturas: la Cámara otorga menos que el plazo máximo
      Cálculo: el plazo empieza el martes 3. Al vencer quedan 10.000 − 1.000 − 2.500 − 2.500
      acciones.

      Dado que se sigue la lectura «la Cámara otorga <plazo>»
      Y que la Fecha Teórica de Liquidación es el lunes 2 de febrero de 2026
      Y que el Miembro Liquidador debe entregar 10.000 acciones
      Y que entrega 1.000 acciones el lunes 2 de febrero de 2026
      Y que entrega 2.500 acciones el martes 3 de febrero de 2026
      Y que entrega 2.500 acciones el martes 3 de febrero de 2026
      Cuando la Cámara revisa la entrega al cierre del <vencimiento>
      Entonces la Instrucción de Liquidación pasa a Recompra
      Y el saldo por entregar es de 4.000 acciones
      Y el plazo para entregar vence el <vencimiento>
      Y la Recompra se hace el <recompra>

      Ejemplos:
        | motivo      | plazo     | vencimiento                    | recompra                       |
        | Del 3 al 5  | tres días | jueves 5 de febrero de 2026    | viernes 6 de febrero de 2026   |
        | El 3 y el 4 | dos días  | miércoles 4 de febrero de 2026 | jueves 5 de febrero de 2026    |
        | Solo el 3   | un día    | martes 3 de febrero de 2026    | miércoles 4 de febrero de 2026 |

  @numeral:3
  Regla: 3. Si la «Fecha Teórica de Liquidación» fuera el primer día, el plazo vencería un día hábil antes
    Esta lectura no es la adoptada: solo se exige a quien la declara.

    Escenario: Contando la fecha teórica, el plazo de un lunes vence el jueves
      Cálculo: cuentan el 2, 3, 4 y 5 de febrero. El miércoles el plazo sigue abierto; el jueves
      vence con 10.000 − 4.000 acciones pendientes.

      Dado que se sigue la lectura «plazo que incluye la Fecha Teórica de Liquidación»
      Y que la Fecha Teórica de Liquidación es el lunes 2 de febrero de 2026
      Y que el Miembro Liquidador debe entregar 10.000 acciones
      Y que entrega 4.000 acciones el martes 3 de febrero de 2026
      Cuando la Cámara revisa la entrega al cierre del miércoles 4 de febrero de 2026
      Entonces la Instrucción de Liquidación está en retardo
      Y el saldo por entregar es de 6.000 acciones
      Y el plazo para entregar vence el jueves 5 de febrero de 2026
      Y no hay fecha de Recompra

      Cuando la Cámara revisa la entrega al cierre del jueves 5 de febrero de 2026
      Entonces la Instrucción de Liquidación pasa a Recompra
      Y el saldo por entregar es de 6.000 acciones
      Y el plazo para entregar vence el jueves 5 de febrero de 2026
      Y la Recompra se hace el viernes 6 de febrero de 2026

    Escenario: Contando la fecha teórica, el plazo vence antes del Jueves Santo
      Cálculo: cuentan el 27, 30 y 31 de marzo y el 1 de abril. El día hábil siguiente es el lunes
      6.

      Dado que se sigue la lectura «plazo que incluye la Fecha Teórica de Liquidación»
      Y que la Fecha Teórica de Liquidación es el viernes 27 de marzo de 2026
      Y que el Miembro Liquidador debe entregar 10.000 acciones
      Y que no ha entregado ninguna acción
      Cuando la Cámara revisa la entrega al cierre del miércoles 1 de abril de 2026
      Entonces la Instrucción de Liquidación pasa a Recompra
      Y el saldo por entregar es de 10.000 acciones
      Y el plazo para entregar vence el miércoles 1 de abril de 2026
      Y la Recompra se hace el lunes 6 de abril de 2026

    Escenario: Contando la fecha teórica, entregar el cuarto día es cumplir
      Cálculo: cuentan el 9, 10, 14 y 15 de julio; el lunes 13 es festivo.

      Dado que se sigue la lectura «plazo que incluye la Fecha Teórica de Liquidación»
      Y que la Fecha Teórica de Liquidación es el jueves 9 de julio de 2026
      Y que el Miembro Liquidador debe entregar 10.000 acciones
      Y que entrega 10.000 acciones el miércoles 15 de julio de 2026
      Cuando la Cámara revisa la entrega al cierre del miércoles 15 de julio de 2026
      Entonces la Instrucción de Liquidación está cumplida
      Y el saldo por entregar es de 0 acciones
      Y el plazo para entregar vence el miércoles 15 de julio de 2026
      Y no hay fecha de Recompra

  @numeral:4
  Regla: 4. La Cámara «no declarará el Retardo» de quien espera ese mismo Activo
    La excepción exige dos cosas: que la entrega sea de una Operación de Contado o del
    «flujo de regreso de una Operación TTV», y que su Activo sea
    «igual al Activo objeto del retardo» que afecta al Miembro. Dura mientras dure ese retardo.

    Lecturas adoptadas: la condición del mismo Activo rige también para la TTV, y no se comparan las
    cantidades.

    Esquema del escenario: La excepción cubre solo dos clases de entrega
      Cálculo: el Activo es el mismo; decide la clase de operación.

      Dado un Miembro obligado a entregar ISA por <operación>
      Y que un retardo vigente le impide recibir ISA
      Cuando ese Miembro no cumple su entrega
      Entonces <resultado> de la declaración de Retardo

      Ejemplos:
        | motivo                              | operación                                | resultado       |
        | El contado está incluido            | una Operación de Contado                 | queda exento    |
        | El regreso de una TTV está incluido | el flujo de regreso de una Operación TTV | queda exento    |
        | La salida de una TTV no lo está     | el flujo de salida de una Operación TTV  | no queda exento |
        | El repo no lo está                  | una Operación Repo                       | no queda exento |

    Esquema del escenario: La excepción exige exactamente el mismo Activo
      Cálculo: la operación está incluida; se busca su Activo entre los que el Miembro espera.

      Dado un Miembro obligado a entregar <activo> por <operación>
      Y que un retardo vigente le impide recibir <espera>
      Cuando ese Miembro no cumple su entrega
      Entonces <resultado> de la declaración de Retardo

      Ejemplos:
        | motivo                                     | activo     | operación                                | espera                    | resultado       |
        | Espera otro Activo                         | ISA        | una Operación de Contado                 | ECOPETROL                 | no queda exento |
        | Tampoco basta otro Activo en una TTV       | ISA        | el flujo de regreso de una Operación TTV | ECOPETROL; BCOLOMBIA      | no queda exento |
        | Es uno entre varios que espera             | ISA        | una Operación de Contado                 | ECOPETROL; ISA; BCOLOMBIA | queda exento    |
        | Debe la ordinaria y espera la preferencial | CEMARGOS   | una Operación de Contado                 | PFCEMARGOS                | no queda exento |
        | Debe la preferencial y espera la ordinaria | PFCEMARGOS | una Operación de Contado                 | CEMARGOS                  | no queda exento |

    Esquema del escenario: Sin un retardo que lo afecte, ninguna entrega queda exenta
      Dado un Miembro obligado a entregar ISA por <operación>
      Y que ningún retardo vigente lo afecta
      Cuando ese Miembro no cumple su entrega
      Entonces no queda exento de la declaración de Retardo

      Ejemplos:
        | motivo                                  | operación                                |
        | No basta que la operación esté incluida | el flujo de regreso de una Operación TTV |
        | Faltan los dos requisitos               | una Operación Repo                       |

    Escenario: Terminado el retardo que lo afectaba, el Miembro pierde la excepción
      Cálculo: primero espera el mismo Activo que debe; después ya no espera ninguno.

      Dado un Miembro obligado a entregar ECOPETROL por una Operación de Contado
      Y que un retardo vigente le impide recibir ECOPETROL
      Cuando ese Miembro no cumple su entrega
      Entonces queda exento de la declaración de Retardo

      Dado que ningún retardo vigente lo afecta
      Cuando ese Miembro no cumple su entrega
      Entonces no queda exento de la declaración de Retardo

    Esquema del escenario: Otra lectura: el regreso de una TTV queda amparado aunque su Activo sea otro
      Cálculo: el Miembro espera un Activo distinto del que debe; decide la clase de operación.

      Dado que se sigue la lectura «el mismo Activo se exige solo en el contado»
      Y un Miembro obligado a entregar ISA por <operación>
      Y que un retardo vigente le impide recibir ECOPETROL
      Cuando ese Miembro no cumple su entrega
      Entonces <resultado> de la declaración de Retardo

      Ejemplos:
        | motivo                   | operación                                | resultado       |
        | La TTV no exige el mismo | el flujo de regreso de una Operación TTV | queda exento    |
        | El contado sí            | una Operación de Contado                 | no queda exento |

  @numeral:inciso-final
  Regla: Si lo que falta es el efectivo, el plazo es de «una (1) hora»
    La hora corre «una vez finalizada dicha etapa», la de solicitud de transferencia de efectivo.
    Entendemos que un pago en el instante del vencimiento está a tiempo. Las horas son las de
    Bogotá.

    Esquema del escenario: El pago está a tiempo hasta el último segundo de la hora
      Cálculo: 15:30 más una hora son las 16:30.

      Dado que la etapa de solicitud de transferencia de efectivo terminó el martes 14 de julio de 2026 a las 15:30
      Cuando el Miembro en retardo paga el efectivo el <pago>
      Entonces el plazo para pagar vence el martes 14 de julio de 2026 a las 16:30
      Y el Miembro <resultado> dentro del plazo

      Ejemplos:
        | motivo                                       | pago                                      | resultado |
        | A los veinte minutos                         | martes 14 de julio de 2026 a las 15:50    | cumple    |
        | Justo al terminar la etapa                   | martes 14 de julio de 2026 a las 15:30    | cumple    |
        | Justo al vencer                              | martes 14 de julio de 2026 a las 16:30    | cumple    |
        | Un segundo tarde                             | martes 14 de julio de 2026 a las 16:30:01 | no cumple |
        | Al día siguiente, aunque a una hora parecida | miércoles 15 de julio de 2026 a las 15:45 | no cumple |
        | Horas antes de terminar la etapa             | martes 14 de julio de 2026 a las 13:00    | cumple    |

    Esquema del escenario: La hora es de reloj, termine cuando termine la etapa
      Cálculo: fin de la etapa más sesenta minutos, con sus segundos y sin mirar si el día siguiente
      es hábil.

      Dado que la etapa de solicitud de transferencia de efectivo terminó el <fin de la etapa>
      Cuando el Miembro en retardo paga el efectivo el <pago>
      Entonces el plazo para pagar vence el <vencimiento>
      Y el Miembro <resultado> dentro del plazo

      Ejemplos:
        | motivo                             | fin de la etapa                         | pago                                       | vencimiento                             | resultado |
        | La etapa termina en la mañana      | viernes 10 de julio de 2026 a las 09:05 | viernes 10 de julio de 2026 a las 10:04:59 | viernes 10 de julio de 2026 a las 10:05 | cumple    |
        | El fin de semana no alarga la hora | viernes 10 de julio de 2026 a las 17:30 | martes 14 de julio de 2026 a las 08:00     | viernes 10 de julio de 2026 a las 18:30 | no cumple |

    Escenario: Quien no paga no cumple
      Cálculo: 15:30 más una hora son las 16:30, y no hay pago.

      Dado que la etapa de solicitud de transferencia de efectivo terminó el martes 14 de julio de 2026 a las 15:30
      Cuando el Miembro en retardo no paga el efectivo
      Entonces el plazo para pagar vence el martes 14 de julio de 2026 a las 16:30
      Y el Miembro no cumple dentro del plazo

  @numeral:2 @numeral:diario-1 @numeral:diario-2
  Regla: «Diariamente» se envían dos instrucciones a Deceval y se devuelve el efectivo
    Las instrucciones salen en la Sesión de Liquidación de Activos por Retardo de cada día del
    plazo. El efectivo se devuelve mientras dure el retardo, aun vencido el plazo; su monto sale del
    artículo 4.4.3.20, que no tenemos, y es un dato. Los horarios son inventados.

    Lectura adoptada: nada se exige el día en que se completa la entrega, y de la devolución se
    exige el día, no la hora.

    Antecedentes:
      Dado que el Miembro en retardo es Valores Bolívar
      Y los afectados:
        | Afectado     | Debe el mismo Activo |
        | Banco Andino | no                   |

    Escenario: Cuatro días de instrucciones, y una devolución por cada día de retardo
      Cálculo: el lunes 23 es festivo: el plazo corre del 24 al 27. El efectivo se devuelve también
      el 20 y el 30.

      Dado que la Fecha Teórica de Liquidación es el viernes 20 de marzo de 2026
      Y que la entrega se completa el martes 31 de marzo de 2026
      Y que no se conoce el efectivo por devolver
      Y que no se conoce el horario
      Y el registro:
        | Momento                                   | Hecho                                  | Respecto de     | Monto      |
        | viernes 20 de marzo de 2026 a las 16:30   | devolución de efectivo                 | Banco Andino    | 96.000.000 |
        | martes 24 de marzo de 2026 a las 11:00    | envío a Deceval para verificar valores | Valores Bolívar |            |
        | martes 24 de marzo de 2026 a las 11:00    | envío a Deceval para debitar efectivo  | Banco Andino    |            |
        | martes 24 de marzo de 2026 a las 16:30    | devolución de efectivo                 | Banco Andino    | 96.000.000 |
        | miércoles 25 de marzo de 2026 a las 11:00 | envío a Deceval para verificar valores | Valores Bolívar |            |
        | miércoles 25 de marzo de 2026 a las 11:00 | envío a Deceval para debitar efectivo  | Banco Andino    |            |
        | miércoles 25 de marzo de 2026 a las 16:30 | devolución de efectivo                 | Banco Andino    | 96.000.000 |
        | jueves 26 de marzo de 2026 a las 11:00    | envío a Deceval para verificar valores | Valores Bolívar |            |
        | jueves 26 de marzo de 2026 a las 11:00    | envío a Deceval para debitar efectivo  | Banco Andino    |            |
        | jueves 26 de marzo de 2026 a las 16:30    | devolución de efectivo                 | Banco Andino    | 96.000.000 |
        | viernes 27 de marzo de 2026 a las 11:00   | envío a Deceval para verificar valores | Valores Bolívar |            |
        | viernes 27 de marzo de 2026 a las 11:00   | envío a Deceval para debitar efectivo  | Banco Andino    |            |
        | viernes 27 de marzo de 2026 a las 16:30   | devolución de efectivo                 | Banco Andino    | 96.000.000 |
        | lunes 30 de marzo de 2026 a las 16:30     | devolución de efectivo                 | Banco Andino    | 96.000.000 |
      Cuando se revisa el registro del retardo hasta el martes 31 de marzo de 2026
      Entonces se cumplen todos los deberes

    Escenario: Faltan las instrucciones del cuarto día y la devolución del quinto
      Cálculo: el plazo corre del 3 al 6 de febrero, y el lunes 9 el retardo continúa.

      Dado que la Fecha Teórica de Liquidación es el lunes 2 de febrero de 2026
      Y que la entrega no se completa
      Y que no se conoce el efectivo por devolver
      Y que no se conoce el horario
      Y el registro:
        | Momento                                    | Hecho                                  | Respecto de     | Monto      |
        | lunes 2 de febrero de 2026 a las 16:30     | devolución de efectivo                 | Banco Andino    | 96.000.000 |
        | martes 3 de febrero de 2026 a las 11:00    | envío a Deceval para verificar valores | Valores Bolívar |            |
        | martes 3 de febrero de 2026 a las 11:00    | envío a Deceval para debitar efectivo  | Banco Andino    |            |
        | martes 3 de febrero de 2026 a las 16:30    | devolución de efectivo                 | Banco Andino    | 96.000.000 |
        | miércoles 4 de febrero de 2026 a las 11:00 | envío a Deceval para verificar valores | Valores Bolívar |            |
        | miércoles 4 de febrero de 2026 a las 11:00 | envío a Deceval para debitar efectivo  | Banco Andino    |            |
        | miércoles 4 de febrero de 2026 a las 16:30 | devolución de efectivo                 | Banco Andino    | 96.000.000 |
        | jueves 5 de febrero de 2026 a las 11:00    | envío a Deceval para verificar valores | Valores Bolívar |            |
        | jueves 5 de febrero de 2026 a las 11:00    | envío a Deceval para debitar efectivo  | Banco Andino    |            |
        | jueves 5 de febrero de 2026 a las 16:30    | devolución de efectivo                 | Banco Andino    | 96.000.000 |
        | viernes 6 de febrero de 2026 a las 16:30   | devolución de efectivo                 | Banco Andino    | 96.000.000 |
      Cuando se revisa el registro del retardo hasta el lunes 9 de febrero de 2026
      Entonces se desatienden estos deberes:
        | Deber                                     | Respecto de     | Fecha                        | Artículo |
        | pedir cada día la verificación de valores | Valores Bolívar | viernes 6 de febrero de 2026 |  4.6.1.3 |
        | pedir cada día el débito del efectivo     | Banco Andino    | viernes 6 de febrero de 2026 |  4.6.1.3 |
        | devolver el efectivo cada día             | Banco Andino    | lunes 9 de febrero de 2026   |  4.6.1.3 |

    Escenario: Una instrucción sale fuera de la sesión y una devolución queda corta
      Cálculo: las 12:01 son después del cierre. El martes se devuelven 96.000.000 de 97.200.000.

      Dado que la Fecha Teórica de Liquidación es el lunes 2 de febrero de 2026
      Y que la entrega se completa el miércoles 4 de febrero de 2026
      Y el efectivo por devolver:
        | Fecha                       | Afectado     | Monto       |
        | lunes 2 de febrero de 2026  | Banco Andino | $96.000.000 |
        | martes 3 de febrero de 2026 | Banco Andino | $97.200.000 |
      Y el horario:
        | Sesión o etapa                     | Inicio                                  | Cierre                                  |
        | Liquidación de Activos por Retardo | martes 3 de febrero de 2026 a las 10:00 | martes 3 de febrero de 2026 a las 12:00 |
      Y el registro:
        | Momento                                 | Hecho                                  | Respecto de     | Monto      |
        | lunes 2 de febrero de 2026 a las 16:30  | devolución de efectivo                 | Banco Andino    | 96.000.000 |
        | martes 3 de febrero de 2026 a las 11:00 | envío a Deceval para debitar efectivo  | Banco Andino    |            |
        | martes 3 de febrero de 2026 a las 12:01 | envío a Deceval para verificar valores | Valores Bolívar |            |
        | martes 3 de febrero de 2026 a las 16:30 | devolución de efectivo                 | Banco Andino    | 96.000.000 |
      Cuando se revisa el registro del retardo hasta el viernes 6 de febrero de 2026
      Entonces se desatienden estos deberes:
        | Deber                                     | Respecto de     | Fecha                       | Artículo |
        | pedir cada día la verificación de valores | Valores Bolívar | martes 3 de febrero de 2026 |  4.6.1.3 |
        | devolver el efectivo cada día             | Banco Andino    | martes 3 de febrero de 2026 |  4.6.1.3 |

    Escenario: El Retardo se levanta sin que se haya entregado
      Cálculo: al cierre del martes 3 la entrega sigue pendiente. Los días siguientes no se revisan.

      Dado que la Fecha Teórica de Liquidación es el lunes 2 de febrero de 2026
      Y que la entrega no se completa
      Y que no se conoce el efectivo por devolver
      Y que no se conoce el horario
      Y el registro:
        | Momento                                 | Hecho                                  | Respecto de     | Monto      |
        | lunes 2 de febrero de 2026 a las 16:30  | devolución de efectivo                 | Banco Andino    | 96.000.000 |
        | martes 3 de febrero de 2026 a las 11:00 | envío a Deceval para verificar valores | Valores Bolívar |            |
        | martes 3 de febrero de 2026 a las 11:00 | envío a Deceval para debitar efectivo  | Banco Andino    |            |
        | martes 3 de febrero de 2026 a las 12:00 | levantamiento del Retardo              | Valores Bolívar |            |
        | martes 3 de febrero de 2026 a las 16:30 | devolución de efectivo                 | Banco Andino    | 96.000.000 |
      Cuando se revisa el registro del retardo hasta el martes 3 de febrero de 2026
      Entonces se desatienden estos deberes:
        | Deber                              | Respecto de     | Fecha                       | Artículo |
        | mantener la declaración de Retardo | Valores Bolívar | martes 3 de febrero de 2026 |  4.6.1.3 |

  @numeral:4
  Regla: 4. La Cámara «no declarará el Retardo» aunque el afectado sea un Miembro No Liquidador o un Agente
    El Retardo se declara al Miembro Liquidador; si la entrega es de un Miembro No Liquidador o de
    un Agente, este figura como contraparte.

    Antecedentes:
      Dado que la Fecha Teórica de Liquidación es el lunes 2 de febrero de 2026
      Y que el Miembro en retardo es Valores Bolívar
      Y que la entrega se completa el martes 3 de febrero de 2026
      Y que no se conoce el efectivo por devolver
      Y que no se conoce el horario

    Escenario: Se declara el Retardo por entregas de un Miembro No Liquidador y de un Agente afectados
      Cálculo: ambos deben el mismo Activo que esperan.

      Dados los afectados:
        | Afectado       | Debe el mismo Activo |
        | Valores Boyacá | sí                   |
        | Custodio Andes | sí                   |
      Y el registro:
        | Momento                                | Hecho                  | Respecto de    | Contraparte    | Monto      |
        | lunes 2 de febrero de 2026 a las 16:30 | devolución de efectivo | Valores Boyacá |                | 96.000.000 |
        | lunes 2 de febrero de 2026 a las 16:30 | devolución de efectivo | Custodio Andes |                | 96.000.000 |
        | lunes 2 de febrero de 2026 a las 17:00 | declaración de Retardo | Banco Andino   | Valores Boyacá |            |
        | lunes 2 de febrero de 2026 a las 17:00 | declaración de Retardo | Banco Caribe   | Custodio Andes |            |
      Cuando se revisa el registro del retardo hasta el martes 3 de febrero de 2026
      Entonces se desatienden estos deberes:
        | Deber                               | Respecto de  | Fecha                      | Artículo |
        | no declarar el Retardo del afectado | Banco Andino | lunes 2 de febrero de 2026 |  4.6.1.3 |
        | no declarar el Retardo del afectado | Banco Caribe | lunes 2 de febrero de 2026 |  4.6.1.3 |

    Escenario: Se puede declarar el Retardo de quien debe otro Activo, o una vez completada la entrega
      Cálculo: el Banco Caribe no debe el mismo Activo, y el martes 3 el Banco Andino ya recibió el
      suyo.

      Dados los afectados:
        | Afectado     | Debe el mismo Activo |
        | Banco Andino | sí                   |
        | Banco Caribe | no                   |
      Y el registro:
        | Momento                                 | Hecho                  | Respecto de  | Monto      |
        | lunes 2 de febrero de 2026 a las 16:30  | devolución de efectivo | Banco Andino | 96.000.000 |
        | lunes 2 de febrero de 2026 a las 16:30  | devolución de efectivo | Banco Caribe | 96.000.000 |
        | lunes 2 de febrero de 2026 a las 17:00  | declaración de Retardo | Banco Caribe |            |
        | martes 3 de febrero de 2026 a las 17:00 | declaración de Retardo | Banco Andino |            |
      Cuando se revisa el registro del retardo hasta el martes 3 de febrero de 2026
      Entonces se cumplen todos los deberes

  @numeral:3 @numeral:4 @numeral:inciso-final
  Regla: Comprobaciones informáticas
    No añaden nada al artículo: buscan errores de programación al aplicar las reglas anteriores.

    @software
    Escenario: El plazo es el mismo aunque se deba una sola acción
      Cálculo: el plazo corre del martes 3 al viernes 6. De 1 acción no llega ninguna: 1 − 0 = 1.

      Dado que la Fecha Teórica de Liquidación es el lunes 2 de febrero de 2026
      Y que el Miembro Liquidador debe entregar 1 acción
      Y que no ha entregado ninguna acción
      Cuando la Cámara revisa la entrega al cierre del martes 3 de febrero de 2026
      Entonces la Instrucción de Liquidación está en retardo
      Y el saldo por entregar es de 1 acción
      Y el plazo para entregar vence el viernes 6 de febrero de 2026
      Y no hay fecha de Recompra

    @software
    Escenario: Las entregas cuentan por su fecha, no por el orden en que se anotan
      Cálculo: de doce entregas, las dos del viernes 6 aún no cuentan; las otras suman 1.950.
      3.550 − 1.950 = 1.600.

      Dado que la Fecha Teórica de Liquidación es el lunes 2 de febrero de 2026
      Y que el Miembro Liquidador debe entregar 3.550 acciones
      Y que entrega 700 acciones el viernes 6 de febrero de 2026
      Y que entrega 100 acciones el martes 3 de febrero de 2026
      Y que entrega 250 acciones el jueves 5 de febrero de 2026
      Y que entrega 50 acciones el lunes 2 de febrero de 2026
      Y que entrega 300 acciones el miércoles 4 de febrero de 2026
      Y que entrega 900 acciones el viernes 6 de febrero de 2026
      Y que entrega 125 acciones el martes 3 de febrero de 2026
      Y que entrega 400 acciones el jueves 5 de febrero de 2026
      Y que entrega 75 acciones el miércoles 4 de febrero de 2026
      Y que entrega 600 acciones el lunes 2 de febrero de 2026
      Y que entrega 10 acciones el jueves 5 de febrero de 2026
      Y que entrega 40 acciones el martes 3 de febrero de 2026
      Cuando la Cámara revisa la entrega al cierre del jueves 5 de febrero de 2026
      Entonces la Instrucción de Liquidación está en retardo
      Y el saldo por entregar es de 1.600 acciones
      Y el plazo para entregar vence el viernes 6 de febrero de 2026
      Y no hay fecha de Recompra

    @software
    Escenario: Entre miles de millones de acciones, una sola mantiene el retardo
      Cálculo: 5.000.000.001 − 3.000.000.000 − 2.000.000.000 = 1.

      Dado que la Fecha Teórica de Liquidación es el lunes 2 de febrero de 2026
      Y que el Miembro Liquidador debe entregar 5.000.000.001 acciones
      Y que entrega 3.000.000.000 acciones el martes 3 de febrero de 2026
      Y que entrega 2.000.000.000 acciones el miércoles 4 de febrero de 2026
      Cuando la Cámara revisa la entrega al cierre del miércoles 4 de febrero de 2026
      Entonces la Instrucción de Liquidación está en retardo
      Y el saldo por entregar es de 1 acción
      Y el plazo para entregar vence el viernes 6 de febrero de 2026
      Y no hay fecha de Recompra

    @software
    Escenario: El saldo por entregar puede ser de miles de millones de acciones
      Cálculo: 5.000.000.001 − 500.000.000 = 4.500.000.001.

      Dado que la Fecha Teórica de Liquidación es el lunes 2 de febrero de 2026
      Y que el Miembro Liquidador debe entregar 5.000.000.001 acciones
      Y que entrega 500.000.000 acciones el martes 3 de febrero de 2026
      Cuando la Cámara revisa la entrega al cierre del miércoles 4 de febrero de 2026
      Entonces la Instrucción de Liquidación está en retardo
      Y el saldo por entregar es de 4.500.000.001 acciones
      Y el plazo para entregar vence el viernes 6 de febrero de 2026
      Y no hay fecha de Recompra

    @software
    Esquema del escenario: El plazo en julio y en año bisiesto
      Cálculo: cuarto día hábil posterior a la fecha teórica. El corte es la víspera del
      vencimiento, y el plazo sigue abierto.

      Dado que la Fecha Teórica de Liquidación es el <fecha teórica>
      Y que el Miembro Liquidador debe entregar 10.000 acciones
      Y que no ha entregado ninguna acción
      Cuando la Cámara revisa la entrega al cierre del <corte>
      Entonces la Instrucción de Liquidación está en retardo
      Y el saldo por entregar es de 10.000 acciones
      Y el plazo para entregar vence el <vencimiento>
      Y no hay fecha de Recompra

      Ejemplos:
        | motivo                                     | fecha teórica                | corte                      | vencimiento                   |
        | El lunes 13 de julio es festivo desde 2026 | miércoles 8 de julio de 2026 | martes 14 de julio de 2026 | miércoles 15 de julio de 2026 |
        | Un año antes, el lunes 14 fue hábil        | miércoles 9 de julio de 2025 | lunes 14 de julio de 2025  | martes 15 de julio de 2025    |
        | El 29 de febrero cuenta                    | martes 27 de febrero de 2024 | domingo 3 de marzo de 2024 | lunes 4 de marzo de 2024      |

    @software
    Esquema del escenario: El Activo se busca por su nombre completo en toda la lista
      Cálculo: la operación está incluida; se busca su Activo entre los que el Miembro espera.

      Dado un Miembro obligado a entregar <activo> por <operación>
      Y que un retardo vigente le impide recibir <espera>
      Cuando ese Miembro no cumple su entrega
      Entonces <resultado> de la declaración de Retardo

      Ejemplos:
        | motivo                          | activo | operación                                | espera                                                   | resultado       |
        | Es el primero de los que espera | ISA    | una Operación de Contado                 | ISA; ECOPETROL                                           | queda exento    |
        | Lo espera por dos retardos      | ISA    | una Operación de Contado                 | ISA; ISA                                                 | queda exento    |
        | Es el último de los que espera  | ISA    | el flujo de regreso de una Operación TTV | PFBCOLOM; ECOPETROL; BCOLOMBIA; GRUPOSURA; CEMARGOS; ISA | queda exento    |
        | Dos nombres que empiezan igual  | ISA    | una Operación de Contado                 | ISAGEN                                                   | no queda exento |

    @software
    Esquema del escenario: La hora con segundos y a medianoche
      Cálculo: fin de la etapa más sesenta minutos, con sus segundos y sin mirar si el día siguiente
      es hábil.

      Dado que la etapa de solicitud de transferencia de efectivo terminó el <fin de la etapa>
      Cuando el Miembro en retardo paga el efectivo el <pago>
      Entonces el plazo para pagar vence el <vencimiento>
      Y el Miembro <resultado> dentro del plazo

      Ejemplos:
        | motivo                               | fin de la etapa                           | pago                                      | vencimiento                               | resultado |
        | Los segundos de la etapa cuentan     | martes 14 de julio de 2026 a las 12:15:45 | martes 14 de julio de 2026 a las 13:15:45 | martes 14 de julio de 2026 a las 13:15:45 | cumple    |
        | Cruza la medianoche hacia un festivo | jueves 30 de abril de 2026 a las 23:30    | viernes 1 de mayo de 2026 a las 00:10     | viernes 1 de mayo de 2026 a las 00:30     | cumple    |
        | Paga antes de la medianoche          | jueves 30 de abril de 2026 a las 23:30    | jueves 30 de abril de 2026 a las 23:50    | viernes 1 de mayo de 2026 a las 00:30     | cumple    |
        | Paga tarde, pasada la medianoche     | jueves 30 de abril de 2026 a las 23:00    | viernes 1 de mayo de 2026 a las 00:01     | viernes 1 de mayo de 2026 a las 00:00     | no cumple |

    @software
    Escenario: En la última semana del año, la hora vence ese mismo día
      Cálculo: 15:30 más una hora son las 16:30, todavía de 2025.

      Dado que la etapa de solicitud de transferencia de efectivo terminó el lunes 29 de diciembre de 2025 a las 15:30
      Cuando el Miembro en retardo paga el efectivo el lunes 29 de diciembre de 2025 a las 16:00
      Entonces el plazo para pagar vence el lunes 29 de diciembre de 2025 a las 16:30
      Y el Miembro cumple dentro del plazo
