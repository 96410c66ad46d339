# language: es
@articulo:4.6.1.5
Característica: Artículo 4.6.1.5 · Falta de entrega de un Tercero en una Cuenta Ómnibus
  Si uno de los Terceros agrupados en una Cuenta Ómnibus no entrega sus acciones, el Miembro titular
  «podrá aplicar» este procedimiento. Los escenarios suponen que lo aplica.

  El importe de la Liquidación por Diferencias depende de artículos que no tenemos. Las cantidades,
  los precios y las tasas son inventados.

  @numeral:1
  Regla: 1. La Cámara debita la consecuencia pecuniaria del Tercero solo si hubo «Retardo del Miembro»
    Se calcula con la fórmula del artículo 4.6.1.2, que la establece a favor de los afectados, no de
    la Cámara. Si el Miembro cumplió frente a la Cámara pese a la falta de su Tercero, él mismo paga
    lo cobrado a sus Terceros afectados.

    Esquema del escenario: El trámite del pago depende del Miembro, no del estado de la entrega
      Cálculo: 8.000 menos lo entregado. El plazo corre el 3, 4, 5, 6 y 9 de febrero.

      Dado que la Fecha Teórica de Liquidación es el lunes 2 de febrero de 2026
      Y que un Tercero de una Cuenta Ómnibus debe entregar 8.000 acciones
      Y que entrega <entrega> el martes 3 de febrero de 2026
      Y que la falta de entrega <efecto> un Retardo del Miembro
      Cuando se revisa la entrega del Tercero al cierre del martes 3 de febrero de 2026
      Entonces la Instrucción de Liquidación de Tercero <estado>
      Y el saldo por entregar es de <saldo>
      Y el plazo para entregar vence el lunes 9 de febrero de 2026
      Y lo que deba el Tercero <destino>

      Ejemplos:
        | motivo                                    | entrega        | efecto    | estado          | saldo          | destino                                     |
        | El Miembro también quedó en retardo       | 3.000 acciones | generó    | está en retardo | 5.000 acciones | lo debita la Cámara para los afectados      |
        | El Miembro cumplió frente a la Cámara     | 3.000 acciones | no generó | está en retardo | 5.000 acciones | lo paga el Miembro a los Terceros afectados |
        | Subsanar no evita el débito de la Cámara  | 8.000 acciones | generó    | está cumplida   |     0 acciones | lo debita la Cámara para los afectados      |
        | Subsanar no quita el pago a los afectados | 8.000 acciones | no generó | está cumplida   |     0 acciones | lo paga el Miembro a los Terceros afectados |

  @numeral:2
  Regla: 2. El Tercero tiene «cinco días hábiles» para la «entrega total o parcial»
    Es un día más que el del Miembro en el artículo 4.6.1.3.

    Lecturas adoptadas: el plazo corre desde que termina la sesión de la Fecha Teórica de
    Liquidación, así que su primer día es el hábil siguiente, y el «plazo máximo» se otorga
    completo.

    Escenario: Día a día: el Tercero entrega por partes y termina el quinto día
      Cálculo: el plazo corre el 5, 6, 9, 10 y 11 de febrero. De 8.000 acciones, 3.000 llegan el
      viernes 6 y 5.000 el miércoles 11.

      Dado que la Fecha Teórica de Liquidación es el miércoles 4 de febrero de 2026
      Y que un Tercero de una Cuenta Ómnibus debe entregar 8.000 acciones
      Y que no ha entregado ninguna acción
      Y que la falta de entrega no generó un Retardo del Miembro
      Cuando se revisa la entrega del Tercero al cierre del miércoles 4 de febrero de 2026
      Entonces la Instrucción de Liquidación de Tercero está en retardo
      Y el saldo por entregar es de 8.000 acciones
      Y el plazo para entregar vence el miércoles 11 de febrero de 2026
      Y lo que deba el Tercero lo paga el Miembro a los Terceros afectados

      Dado que entrega 3.000 acciones el viernes 6 de febrero de 2026
      Cuando se revisa la entrega del Tercero al cierre del martes 10 de febrero de 2026
      Entonces la Instrucción de Liquidación de Tercero está en retardo
      Y el saldo por entregar es de 5.000 acciones
      Y el plazo para entregar vence el miércoles 11 de febrero de 2026
      Y lo que deba el Tercero lo paga el Miembro a los Terceros afectados

      Dado que entrega 5.000 acciones el miércoles 11 de febrero de 2026
      Cuando se revisa la entrega del Tercero al cierre del miércoles 11 de febrero de 2026
      Entonces la Instrucción de Liquidación de Tercero está cumplida
      Y el saldo por entregar es de 0 acciones
      Y el plazo para entregar vence el miércoles 11 de febrero de 2026
      Y lo que deba el Tercero lo paga el Miembro a los Terceros afectados

    Esquema del escenario: Solo cuenta lo que el Tercero entregó hasta el día de corte
      Cálculo: 8.000 menos lo entregado hasta el corte, inclusive. El plazo corre el 5, 6, 9, 10 y
      11 de febrero.

      Dado que la Fecha Teórica de Liquidación es el miércoles 4 de febrero de 2026
      Y que un Tercero de una Cuenta Ómnibus debe entregar 8.000 acciones
      Y que entrega <entrega> el <fecha de entrega>
      Y que la falta de entrega generó un Retardo del Miembro
      Cuando se revisa la entrega del Tercero al cierre del <corte>
      Entonces la Instrucción de Liquidación de Tercero <estado>
      Y el saldo por entregar es de <saldo>
      Y el plazo para entregar vence el miércoles 11 de febrero de 2026
      Y lo que deba el Tercero lo debita la Cámara para los afectados

      Ejemplos:
        | motivo                                        | entrega        | fecha de entrega             | corte                         | estado          | saldo          |
        | Entrega todo el primer día del plazo          | 8.000 acciones | jueves 5 de febrero de 2026  | jueves 5 de febrero de 2026   | está cumplida   |     0 acciones |
        | Una entrega posterior al corte aún no cuenta  | 8.000 acciones | viernes 6 de febrero de 2026 | jueves 5 de febrero de 2026   | está en retardo | 8.000 acciones |
        | El domingo aún no cuenta la entrega del lunes | 8.000 acciones | lunes 9 de febrero de 2026   | domingo 8 de febrero de 2026  | está en retardo | 8.000 acciones |
        | Lo cumplido sigue cumplido tras el plazo      | 8.000 acciones | lunes 9 de febrero de 2026   | viernes 20 de febrero de 2026 | está cumplida   |     0 acciones |

    Esquema del escenario: Los cinco días son días hábiles de Colombia
      Cálculo: quinto día hábil posterior a la fecha teórica. El corte es la víspera del
      vencimiento, y el plazo sigue abierto.

      Dado que la Fecha Teórica de Liquidación es el <fecha teórica>
      Y que un Tercero de una Cuenta Ómnibus debe entregar 8.000 acciones
      Y que no ha entregado ninguna acción
      Y que la falta de entrega generó un Retardo del Miembro
      Cuando se revisa la entrega del Tercero al cierre del <corte>
      Entonces la Instrucción de Liquidación de Tercero está en retardo
      Y el saldo por entregar es de 8.000 acciones
      Y el plazo para entregar vence el <vencimiento>
      Y lo que deba el Tercero lo debita la Cámara para los afectados

      Ejemplos:
        | motivo                                     | fecha teórica              | corte                         | vencimiento                  |
        | Jueves y Viernes Santo                     | lunes 30 de marzo de 2026  | martes 7 de abril de 2026     | miércoles 8 de abril de 2026 |
        | Dos lunes festivos seguidos, el 8 y el 15  | viernes 5 de junio de 2026 | lunes 15 de junio de 2026     | martes 16 de junio de 2026   |
        | El festivo de Estados Unidos del 19 cuenta | jueves 15 de enero de 2026 | miércoles 21 de enero de 2026 | jueves 22 de enero de 2026   |

    Esquema del escenario: El plazo del Tercero que cruza el fin de año depende de la lectura
      Cálculo: cuentan el 24, 28, 29 y 30 de diciembre; el quinto día es el 31 si es hábil y, si no,
      el 4 de enero.

      Dado que se sigue la lectura «<lectura>»
      Y que la Fecha Teórica de Liquidación es el miércoles 23 de diciembre de 2026
      Y que un Tercero de una Cuenta Ómnibus debe entregar 8.000 acciones
      Y que no ha entregado ninguna acción
      Y que la falta de entrega generó un Retardo del Miembro
      Cuando se revisa la entrega del Tercero al cierre del jueves 31 de diciembre de 2026
      Entonces la Instrucción de Liquidación de Tercero <estado>
      Y el saldo por entregar es de 8.000 acciones
      Y el plazo para entregar vence el <vencimiento>
      Y lo que deba el Tercero lo debita la Cámara para los afectados

      Ejemplos:
        | motivo            | lectura              | estado                     | vencimiento                    |
        | El 31 no es hábil | cierre de fin de año | está en retardo            | lunes 4 de enero de 2027       |
        | El 31 es hábil    | fin de año hábil     | se liquida por diferencias | jueves 31 de diciembre de 2026 |

    Esquema del escenario: Otras lecturas: el Miembro otorga menos que el plazo máximo
      Cálculo: el plazo empieza el martes 3. Al vencer quedan 8.000 − 1.000 − 2.000 − 2.000
      acciones.

      Dado que se sigue la lectura «el Miembro otorga <plazo>»
      Y que la Fecha Teórica de Liquidación es el lunes 2 de febrero de 2026
      Y que un Tercero de una Cuenta Ómnibus debe entregar 8.000 acciones
      Y que entrega 1.000 acciones el lunes 2 de febrero de 2026
      Y que entrega 2.000 acciones el martes 3 de febrero de 2026
      Y que entrega 2.000 acciones el martes 3 de febrero de 2026
      Y que la falta de entrega no generó un Retardo del Miembro
      Cuando se revisa la entrega del Tercero al cierre del <vencimiento>
      Entonces la Instrucción de Liquidación de Tercero se liquida por diferencias
      Y el saldo por entregar es de 3.000 acciones
      Y el plazo para entregar vence el <vencimiento>
      Y lo que deba el Tercero lo paga el Miembro a los Terceros afectados

      Ejemplos:
        | motivo      | plazo       | vencimiento                    |
        | Del 3 al 6  | cuatro días | viernes 6 de febrero de 2026   |
        | Del 3 al 5  | tres días   | jueves 5 de febrero de 2026    |
        | El 3 y el 4 | dos días    | miércoles 4 de febrero de 2026 |
        | Solo el 3   | un día      | martes 3 de febrero de 2026    |

  @numeral:diario-2 @numeral:inciso-final
  Regla: Con saldo al cierre del «quinto día hábil», la instrucción es «liquidada por diferencias»
    El artículo no prevé Recompra. El importe sigue el mismo trámite que la consecuencia pecuniaria
    del numeral 1: lo debita la Cámara si el Miembro quedó en retardo; si no, el Miembro lo paga a
    sus Terceros afectados.

    Esquema del escenario: Cualquier saldo al vencer el plazo se liquida por diferencias
      Cálculo: lo debido menos lo entregado. El plazo corre el 3, 4, 5, 6 y 9 de febrero.

      Dado que la Fecha Teórica de Liquidación es el lunes 2 de febrero de 2026
      Y que un Tercero de una Cuenta Ómnibus debe entregar <debe>
      Y que entrega <entrega> el lunes 9 de febrero de 2026
      Y que la falta de entrega <efecto> un Retardo del Miembro
      Cuando se revisa la entrega del Tercero al cierre del <corte>
      Entonces la Instrucción de Liquidación de Tercero se liquida por diferencias
      Y el saldo por entregar es de <saldo>
      Y el plazo para entregar vence el lunes 9 de febrero de 2026
      Y lo que deba el Tercero <destino>

      Ejemplos:
        | motivo                                | debe           | entrega        | efecto    | corte                      | saldo          | destino                                     |
        | El Miembro también quedó en retardo   | 8.000 acciones | 3.000 acciones | generó    | lunes 9 de febrero de 2026 | 5.000 acciones | lo debita la Cámara para los afectados      |
        | El Miembro cumplió frente a la Cámara | 8.000 acciones | 3.000 acciones | no generó | lunes 9 de febrero de 2026 | 5.000 acciones | lo paga el Miembro a los Terceros afectados |
        | Consultar después no cambia nada      | 8.000 acciones | 3.000 acciones | generó    | lunes 2 de marzo de 2026   | 5.000 acciones | lo debita la Cámara para los afectados      |

    Escenario: Día a día: un Tercero falla antes de Semana Santa y no llega a entregar
      Cálculo: el plazo corre el 30 y el 31 de marzo y el 1, el 6 y el 7 de abril. El importe del
      primer día es 160.000.000 × (10,25 % + 3 %) ÷ 360.

      Dado que la Fecha Teórica de Liquidación es el viernes 27 de marzo de 2026
      Y que un Tercero de una Cuenta Ómnibus debe entregar 8.000 acciones
      Y que no ha entregado ninguna acción
      Y que la falta de entrega generó un Retardo del Miembro
      Cuando se revisa la entrega del Tercero al cierre del viernes 27 de marzo de 2026
      Entonces la Instrucción de Liquidación de Tercero está en retardo
      Y el saldo por entregar es de 8.000 acciones
      Y el plazo para entregar vence el martes 7 de abril de 2026
      Y lo que deba el Tercero lo debita la Cámara para los afectados

      Dado que se sigue la lectura «tasa anual dividida entre 360»
      Y que el viernes 27 de marzo de 2026 las acciones en retardo valen $160.000.000, con IBR de 10,25 % y tasa máxima legal de 25,5 %
      Cuando la Cámara calcula la consecuencia pecuniaria del retardo de contado
      Entonces por el viernes 27 de marzo de 2026 se deben $58.888,89, que se pagan el lunes 30 de marzo de 2026
      Y las consecuencias pecuniarias suman $58.888,89

      Cuando se revisa la entrega del Tercero al cierre del lunes 6 de abril de 2026
      Entonces la Instrucción de Liquidación de Tercero está en retardo
      Y el saldo por entregar es de 8.000 acciones
      Y el plazo para entregar vence el martes 7 de abril de 2026
      Y lo que deba el Tercero lo debita la Cámara para los afectados

      Cuando se revisa la entrega del Tercero al cierre del martes 7 de abril de 2026
      Entonces la Instrucción de Liquidación de Tercero se liquida por diferencias
      Y el saldo por entregar es de 8.000 acciones
      Y el plazo para entregar vence el martes 7 de abril de 2026
      Y lo que deba el Tercero lo debita la Cámara para los afectados

  @numeral:diario-1 @numeral:diario-2 @numeral:diario-3
  Regla: Cada día se consulta a Deceval, y tras el «quinto día hábil» se notifica al Miembro
    Se debita además al Tercero, por un importe que sale de un artículo que no tenemos. El horario
    es inventado, y el lunes 23 de marzo es festivo: el plazo corre del 24 al 30.

    Lectura adoptada: la notificación y el débito no tienen plazo; basta que consten y que no
    precedan al cierre de la sesión del quinto día.

    Antecedentes:
      Dado que la Fecha Teórica de Liquidación es el viernes 20 de marzo de 2026
      Y que no entrega Fondo Roble, Tercero de la Cuenta Ómnibus de Valores Bolívar
      Y el horario:
        | Sesión o etapa                     | Inicio                                | Cierre                                |
        | Liquidación de Activos por Retardo | lunes 30 de marzo de 2026 a las 10:00 | lunes 30 de marzo de 2026 a las 12:00 |

    Escenario: Cinco instrucciones, la notificación y el débito
      Cálculo: hay una instrucción por día, y lo demás ocurre desde las 12:00 del lunes 30.

      Dado que la entrega no se completa
      Y el registro:
        | Momento                                   | Hecho                                  | Respecto de     |
        | martes 24 de marzo de 2026 a las 11:00    | envío a Deceval para verificar valores | Fondo Roble     |
        | miércoles 25 de marzo de 2026 a las 11:00 | envío a Deceval para verificar valores | Fondo Roble     |
        | jueves 26 de marzo de 2026 a las 11:00    | envío a Deceval para verificar valores | Fondo Roble     |
        | viernes 27 de marzo de 2026 a las 11:00   | envío a Deceval para verificar valores | Fondo Roble     |
        | lunes 30 de marzo de 2026 a las 11:00     | envío a Deceval para verificar valores | Fondo Roble     |
        | lunes 30 de marzo de 2026 a las 12:00     | notificación al Miembro                | Valores Bolívar |
        | martes 31 de marzo de 2026 a las 09:00    | débito al Tercero                      | Fondo Roble     |
      Cuando se revisa el registro del Tercero hasta el martes 31 de marzo de 2026
      Entonces se cumplen todos los deberes

    Escenario: El Tercero entrega el tercer día
      Cálculo: solo se exigen las instrucciones del 24 y del 25.

      Dado que la entrega se completa el jueves 26 de marzo de 2026
      Y el registro:
        | Momento                                   | Hecho                                  | Respecto de |
        | martes 24 de marzo de 2026 a las 11:00    | envío a Deceval para verificar valores | Fondo Roble |
        | miércoles 25 de marzo de 2026 a las 11:00 | envío a Deceval para verificar valores | Fondo Roble |
      Cuando se revisa el registro del Tercero hasta el martes 31 de marzo de 2026
      Entonces se cumplen todos los deberes

    Escenario: Falta una instrucción, y se notifica al Tercero en lugar del Miembro
      Cálculo: no hay instrucción el jueves 26, ni notificación a Valores Bolívar.

      Dado que la entrega no se completa
      Y el registro:
        | Momento                                   | Hecho                                  | Respecto de |
        | martes 24 de marzo de 2026 a las 11:00    | envío a Deceval para verificar valores | Fondo Roble |
        | miércoles 25 de marzo de 2026 a las 11:00 | envío a Deceval para verificar valores | Fondo Roble |
        | viernes 27 de marzo de 2026 a las 11:00   | envío a Deceval para verificar valores | Fondo Roble |
        | lunes 30 de marzo de 2026 a las 11:00     | envío a Deceval para verificar valores | Fondo Roble |
        | lunes 30 de marzo de 2026 a las 12:30     | notificación al Miembro                | Fondo Roble |
        | lunes 30 de marzo de 2026 a las 13:00     | débito al Tercero                      | Fondo Roble |
      Cuando se revisa el registro del Tercero hasta el martes 31 de marzo de 2026
      Entonces se desatienden estos deberes:
        | Deber                                     | Respecto de     | Fecha                      | Artículo |
        | pedir cada día la verificación de valores | Fondo Roble     | jueves 26 de marzo de 2026 |  4.6.1.5 |
        | notificar al Miembro tras el quinto día   | Valores Bolívar | lunes 30 de marzo de 2026  |  4.6.1.5 |

    Escenario: Se notifica y se debita antes de que termine la sesión del quinto día
      Cálculo: a las 11:30 el Tercero aún podía entregar.

      Dado que la entrega no se completa
      Y el registro:
        | Momento                                   | Hecho                                  | Respecto de     |
        | martes 24 de marzo de 2026 a las 11:00    | envío a Deceval para verificar valores | Fondo Roble     |
        | miércoles 25 de marzo de 2026 a las 11:00 | envío a Deceval para verificar valores | Fondo Roble     |
        | jueves 26 de marzo de 2026 a las 11:00    | envío a Deceval para verificar valores | Fondo Roble     |
        | viernes 27 de marzo de 2026 a las 11:00   | envío a Deceval para verificar valores | Fondo Roble     |
        | lunes 30 de marzo de 2026 a las 11:00     | envío a Deceval para verificar valores | Fondo Roble     |
        | lunes 30 de marzo de 2026 a las 11:30     | notificación al Miembro                | Valores Bolívar |
        | lunes 30 de marzo de 2026 a las 11:30     | débito al Tercero                      | Fondo Roble     |
      Cuando se revisa el registro del Tercero hasta el lunes 30 de marzo de 2026
      Entonces se desatienden estos deberes:
        | Deber                                   | Respecto de     | Fecha                     | Artículo |
        | notificar al Miembro tras el quinto día | Valores Bolívar | lunes 30 de marzo de 2026 |  4.6.1.5 |
        | debitar al Tercero tras el quinto día   | Fondo Roble     | lunes 30 de marzo de 2026 |  4.6.1.5 |

  @numeral:2 @numeral:diario-2 @numeral:inciso-final
  Regla: Comprobaciones informáticas
    No añaden nada al artículo: buscan errores de programación al aplicar las reglas anteriores.

    @software
    Escenario: Las entregas del Tercero se suman todas, repetidas o anotadas en desorden
      Cálculo: de doce entregas, las dos del lunes 9 aún no cuentan; las otras suman 2.100. 4.000 −
      2.100 = 1.900.

      Dado que la Fecha Teórica de Liquidación es el lunes 2 de febrero de 2026
      Y que un Tercero de una Cuenta Ómnibus debe entregar 4.000 acciones
      Y que entrega 800 acciones el lunes 9 de febrero de 2026
      Y que entrega 250 acciones el jueves 5 de febrero de 2026
      Y que entrega 250 acciones el jueves 5 de febrero de 2026
      Y que entrega 50 acciones el lunes 2 de febrero de 2026
      Y que entrega 300 acciones el viernes 6 de febrero de 2026
      Y que entrega 900 acciones el lunes 9 de febrero de 2026
      Y que entrega 125 acciones el martes 3 de febrero de 2026
      Y que entrega 400 acciones el jueves 5 de febrero de 2026
      Y que entrega 75 acciones el miércoles 4 de febrero de 2026
      Y que entrega 600 acciones el viernes 6 de febrero de 2026
      Y que entrega 10 acciones el miércoles 4 de febrero de 2026
      Y que entrega 40 acciones el martes 3 de febrero de 2026
      Y que la falta de entrega generó un Retardo del Miembro
      Cuando se revisa la entrega del Tercero al cierre del viernes 6 de febrero de 2026
      Entonces la Instrucción de Liquidación de Tercero está en retardo
      Y el saldo por entregar es de 1.900 acciones
      Y el plazo para entregar vence el lunes 9 de febrero de 2026
      Y lo que deba el Tercero lo debita la Cámara para los afectados

    @software
    Esquema del escenario: El plazo del Tercero en julio y en año bisiesto
      Cálculo: quinto día hábil posterior a la fecha teórica. El corte es la víspera del
      vencimiento, y el plazo sigue abierto.

      Dado que la Fecha Teórica de Liquidación es el <fecha teórica>
      Y que un Tercero de una Cuenta Ómnibus debe entregar 8.000 acciones
      Y que no ha entregado ninguna acción
      Y que la falta de entrega generó un Retardo del Miembro
      Cuando se revisa la entrega del Tercero al cierre del <corte>
      Entonces la Instrucción de Liquidación de Tercero está en retardo
      Y el saldo por entregar es de 8.000 acciones
      Y el plazo para entregar vence el <vencimiento>
      Y lo que deba el Tercero lo debita la Cámara para los afectados

      Ejemplos:
        | motivo                                     | fecha teórica                | corte                         | vencimiento                   |
        | El lunes 13 de julio es festivo desde 2026 | miércoles 8 de julio de 2026 | miércoles 15 de julio de 2026 | jueves 16 de julio de 2026    |
        | Un año antes, el lunes 14 fue hábil        | miércoles 9 de julio de 2025 | martes 15 de julio de 2025    | miércoles 16 de julio de 2025 |
        | El 29 de febrero cuenta                    | martes 27 de febrero de 2024 | lunes 4 de marzo de 2024      | martes 5 de marzo de 2024     |

    @software
    Esquema del escenario: Un saldo de una acción entre miles de millones
      Cálculo: lo debido menos lo entregado. El plazo corre el 3, 4, 5, 6 y 9 de febrero.

      Dado que la Fecha Teórica de Liquidación es el lunes 2 de febrero de 2026
      Y que un Tercero de una Cuenta Ómnibus debe entregar <debe>
      Y que entrega <entrega> el lunes 9 de febrero de 2026
      Y que la falta de entrega <efecto> un Retardo del Miembro
      Cuando se revisa la entrega del Tercero al cierre del <corte>
      Entonces la Instrucción de Liquidación de Tercero se liquida por diferencias
      Y el saldo por entregar es de <saldo>
      Y el plazo para entregar vence el lunes 9 de febrero de 2026
      Y lo que deba el Tercero <destino>

      Ejemplos:
        | motivo                            | debe                   | entrega                | efecto | corte                      | saldo    | destino                                |
        | Falta una entre miles de millones | 5.000.000.001 acciones | 5.000.000.000 acciones | generó | lunes 9 de febrero de 2026 | 1 acción | lo debita la Cámara para los afectados |
