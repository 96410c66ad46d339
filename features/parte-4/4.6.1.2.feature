# language: es
@articulo:4.6.1.2
Característica: Artículo 4.6.1.2 · Consecuencia pecuniaria del retardo en una Operación de Contado
  El Miembro Liquidador que no entrega a tiempo todas las acciones debe a los afectados una
  consecuencia pecuniaria por cada día de retardo.

  El IBR de 2026 del 7 de enero (8,731 %), del 2 de febrero (9,638 %) y del 30 de abril (10,532 %)
  viene de copias secundarias de datos oficiales, igual que la usura de esos meses (24,36 %, 25,23 %
  y 26,76 %), que aquí hace de tasa máxima legal. Las demás cifras son inventadas. El artículo no
  ordena redondear: las fracciones de centavo se muestran al centavo más cercano, y los totales se
  suman antes de redondear.

  @numeral:formula
  Regla: La consecuencia pecuniaria es el «Valor de Mercado» por el IBR más un margen
    > Suma a favor de los titulares de cuenta = VMA ∗ Mínimo (IBR Overnight + 300nPbs; i)

    VMA es lo que valen las acciones en retardo e i es la tasa máxima legal. Trescientos puntos
    básicos son tres puntos porcentuales.

    Hay dos preguntas abiertas. La base: las tasas son anuales y el cálculo es diario, pero la
    fórmula no divide entre los días del año; puede aplicarse como está impresa, o dividirse entre
    360 o entre 365. El margen: la n de «300nPbs» no está definida; puede ser una errata, con un
    margen fijo, o el número del día de retardo, con un margen creciente. Un sistema es conforme si
    sigue siempre la misma lectura de cada una.

    Se toma el Valor de Mercado de cada día, y esta redacción se aplica a cualquier fecha. Quien lo
    entienda de otro modo, o cuente n en días calendario, debe declararlo.

    Esquema del escenario: Un día de retardo sobre cien millones de pesos
      Cálculo: 100.000.000 × (8,731 % + 3 %). El primer día, las dos lecturas del margen coinciden.

      Dado que se sigue la lectura «<base>»
      Y que el miércoles 7 de enero de 2026 las acciones en retardo valen $100.000.000, con IBR de 8,731 % y tasa máxima legal de 24,36 %
      Cuando la Cámara calcula la consecuencia pecuniaria del retardo de contado
      Entonces por el miércoles 7 de enero de 2026 se deben <importe>, que se pagan el jueves 8 de enero de 2026
      Y las consecuencias pecuniarias suman <importe>

      Ejemplos:
        | motivo            | base                          | importe        |
        | Como está impresa | tasa anual completa cada día  | $11.731.000,00 |
        | 11.731.000 ÷ 360  | tasa anual dividida entre 360 |     $32.586,11 |
        | 11.731.000 ÷ 365  | tasa anual dividida entre 365 |     $32.139,73 |

    Escenario: Tres días con margen fijo, cada uno con su Valor de Mercado y su IBR
      Cálculo: valor del día × (IBR del día + 3 %) ÷ 360.

      Dado que se sigue la lectura «tasa anual dividida entre 360»
      Y que se sigue la lectura «300 puntos básicos fijos»
      Y los días de retardo:
        | Día                        | Valor de Mercado | IBR overnight | Tasa máxima legal |
        | jueves 30 de abril de 2026 |     $262.800.000 |      10,532 % |           26,76 % |
        | lunes 4 de mayo de 2026    |  $271.345.678,91 |      10,547 % |            26,9 % |
        | martes 5 de mayo de 2026   |     $131.400.000 |      10,498 % |            26,9 % |
      Cuando la Cámara calcula la consecuencia pecuniaria del retardo de contado
      Entonces las consecuencias pecuniarias a favor de los titulares de Cuenta son:
        | Día                        | Importe     | Se paga el                  |
        | jueves 30 de abril de 2026 |  $98.783,60 | lunes 4 de mayo de 2026     |
        | lunes 4 de mayo de 2026    | $102.108,89 | martes 5 de mayo de 2026    |
        | martes 5 de mayo de 2026   |  $49.267,70 | miércoles 6 de mayo de 2026 |
      Y las consecuencias pecuniarias suman $250.160,19

    Escenario: Los mismos tres días, con margen creciente
      Cálculo: valor del día × (IBR del día + 3 %, 6 % y 9 %) ÷ 360. El margen cuenta los días
      liquidados, no los de descanso: el lunes 4 de mayo es el segundo.

      Dado que se sigue la lectura «tasa anual dividida entre 360»
      Y que se sigue la lectura «300 puntos básicos por cada día de retardo»
      Y los días de retardo:
        | Día                        | Valor de Mercado | IBR overnight | Tasa máxima legal |
        | jueves 30 de abril de 2026 |     $262.800.000 |      10,532 % |           26,76 % |
        | lunes 4 de mayo de 2026    |  $271.345.678,91 |      10,547 % |            26,9 % |
        | martes 5 de mayo de 2026   |     $131.400.000 |      10,498 % |            26,9 % |
      Cuando la Cámara calcula la consecuencia pecuniaria del retardo de contado
      Entonces las consecuencias pecuniarias a favor de los titulares de Cuenta son:
        | Día                        | Importe     | Se paga el                  |
        | jueves 30 de abril de 2026 |  $98.783,60 | lunes 4 de mayo de 2026     |
        | lunes 4 de mayo de 2026    | $124.721,03 | martes 5 de mayo de 2026    |
        | martes 5 de mayo de 2026   |  $71.167,70 | miércoles 6 de mayo de 2026 |
      Y las consecuencias pecuniarias suman $294.672,33

    Escenario: Otra lectura: n cuenta los días calendario que lleva el retardo
      Cálculo: n vale 1, 2 y 5, así que las tasas son 12 %, 15 % y 24 %. Cada una por 360.000.000 ÷
      360.

      Dado que se sigue la lectura «tasa anual dividida entre 360»
      Y que se sigue la lectura «300 puntos básicos por cada día calendario transcurrido»
      Y que el jueves 15 de enero de 2026 las acciones en retardo valen $360.000.000, con IBR de 9 % y tasa máxima legal de 24,36 %
      Y que el viernes 16 de enero de 2026 las acciones en retardo valen $360.000.000, con IBR de 9 % y tasa máxima legal de 24,36 %
      Y que el lunes 19 de enero de 2026 las acciones en retardo valen $360.000.000, con IBR de 9 % y tasa máxima legal de 24,36 %
      Cuando la Cámara calcula la consecuencia pecuniaria del retardo de contado
      Entonces por el jueves 15 de enero de 2026 se deben $120.000,00, que se pagan el viernes 16 de enero de 2026
      Y por el viernes 16 de enero de 2026 se deben $150.000,00, que se pagan el lunes 19 de enero de 2026
      Y por el lunes 19 de enero de 2026 se deben $240.000,00, que se pagan el martes 20 de enero de 2026
      Y las consecuencias pecuniarias suman $510.000,00

    Escenario: Otra lectura: las acciones se valoran una sola vez, el primer día
      Cálculo: 360.000.000 × 12 % ÷ 360 por cada día, aunque el segundo valgan más.

      Dado que se sigue la lectura «tasa anual dividida entre 360»
      Y que se sigue la lectura «300 puntos básicos fijos»
      Y que se sigue la lectura «el Valor de Mercado del primer día»
      Y que el jueves 15 de enero de 2026 las acciones en retardo valen $360.000.000, con IBR de 9 % y tasa máxima legal de 24,36 %
      Y que el viernes 16 de enero de 2026 las acciones en retardo valen $396.000.000, con IBR de 9 % y tasa máxima legal de 24,36 %
      Cuando la Cámara calcula la consecuencia pecuniaria del retardo de contado
      Entonces por el jueves 15 de enero de 2026 se deben $120.000,00, que se pagan el viernes 16 de enero de 2026
      Y por el viernes 16 de enero de 2026 se deben $120.000,00, que se pagan el lunes 19 de enero de 2026
      Y las consecuencias pecuniarias suman $240.000,00

    Esquema del escenario: Otras lecturas: la fórmula se exige solo desde que rige su última reforma
      Cálculo: 360.000.000 × 12 % ÷ 360 el primer día de vigencia. Sobre un retardo anterior nada se
      exige, porque no tenemos la redacción que lo regía.

      Dado que se sigue la lectura «tasa anual dividida entre 360»
      Y que se sigue la lectura «la redacción actual rige desde el <vigencia>»
      Y que el <día> las acciones en retardo valen $360.000.000, con IBR de 9 % y tasa máxima legal de 24,36 %
      Cuando la Cámara calcula la consecuencia pecuniaria del retardo de contado
      Entonces por el <día> se deben $120.000,00, que se pagan el <pago>
      Y las consecuencias pecuniarias suman $120.000,00

      Ejemplos:
        | motivo                       | vigencia           | día                          | pago                         |
        | El año impreso es una errata | 7 de enero de 2026 | miércoles 7 de enero de 2026 | jueves 8 de enero de 2026    |
        | La reforma es retroactiva    | 7 de enero de 2025 | martes 7 de enero de 2025    | miércoles 8 de enero de 2025 |

  @numeral:formula
  Regla: La tasa nunca pasa de la máxima «permitida por la Ley»
    El tope se compara cada día con la suma del IBR y el margen, antes de cualquier división. Con
    las tasas de 2026 que conocemos, el margen fijo no lo alcanza, así que estos IBR altos son
    inventados.

    Lectura adoptada: la tasa máxima, que es efectiva anual, se compara sin convertirla a nominal.

    Escenario: El tope limita solo los días en que se supera
      Cálculo: valor del día × tasa ÷ 360. El primer día, 23,5 % + 3 % pasa del tope de 25 %; el
      segundo, 20,25 % no lo alcanza; el tercero, el IBR solo ya supera el de 24,5 %. El lunes 13 de
      julio es festivo.

      Dado que se sigue la lectura «tasa anual dividida entre 360»
      Y que se sigue la lectura «300 puntos básicos fijos»
      Y los días de retardo:
        | Día                         | Valor de Mercado | IBR overnight | Tasa máxima legal |
        | jueves 9 de julio de 2026   |     $525.600.000 |        23,5 % |              25 % |
        | viernes 10 de julio de 2026 |     $499.320.000 |       17,25 % |              25 % |
        | martes 14 de julio de 2026  |     $551.880.000 |          27 % |            24,5 % |
      Cuando la Cámara calcula la consecuencia pecuniaria del retardo de contado
      Entonces las consecuencias pecuniarias a favor de los titulares de Cuenta son:
        | Día                         | Importe     | Se paga el                    |
        | jueves 9 de julio de 2026   | $365.000,00 | viernes 10 de julio de 2026   |
        | viernes 10 de julio de 2026 | $280.867,50 | martes 14 de julio de 2026    |
        | martes 14 de julio de 2026  | $375.585,00 | miércoles 15 de julio de 2026 |
      Y las consecuencias pecuniarias suman $1.021.452,50

    Esquema del escenario: En el borde del tope
      Cálculo: 1.000.000.000 × la menor entre IBR + 3 % y 24,36 %.

      Dado que se sigue la lectura «tasa anual completa cada día»
      Y que el viernes 16 de enero de 2026 las acciones en retardo valen $1.000.000.000, con IBR de <IBR> y tasa máxima legal de 24,36 %
      Cuando la Cámara calcula la consecuencia pecuniaria del retardo de contado
      Entonces por el viernes 16 de enero de 2026 se deben <importe>, que se pagan el lunes 19 de enero de 2026
      Y las consecuencias pecuniarias suman <importe>

      Ejemplos:
        | motivo                  | IBR      | importe         |
        | Una milésima por debajo | 21,359 % | $243.590.000,00 |
        | Justo en el tope        |  21,36 % | $243.600.000,00 |
        | Una milésima por encima | 21,361 % | $243.600.000,00 |

    Escenario: En un retardo largo, el margen creciente llega al tope
      Cálculo: valor del día × tasa ÷ 360. La tasa es 13,5 %, 16,5 %, 19,5 %, 22,5 % y 25,5 %; desde
      el sexto día, el tope de 26,5 %.

      Dado que se sigue la lectura «tasa anual dividida entre 360»
      Y que se sigue la lectura «300 puntos básicos por cada día de retardo»
      Y los días de retardo:
        | Día                           | Valor de Mercado | IBR overnight | Tasa máxima legal |
        | miércoles 10 de junio de 2026 |     $200.000.000 |        10,5 % |            26,5 % |
        | jueves 11 de junio de 2026    |     $221.000.000 |        10,5 % |            26,5 % |
        | viernes 12 de junio de 2026   |     $209.000.000 |        10,5 % |            26,5 % |
        | martes 16 de junio de 2026    |     $230.000.000 |        10,5 % |            26,5 % |
        | miércoles 17 de junio de 2026 |     $218.000.000 |        10,5 % |            26,5 % |
        | jueves 18 de junio de 2026    |     $206.000.000 |        10,5 % |            26,5 % |
        | viernes 19 de junio de 2026   |     $227.000.000 |        10,5 % |            26,5 % |
      Cuando la Cámara calcula la consecuencia pecuniaria del retardo de contado
      Entonces las consecuencias pecuniarias a favor de los titulares de Cuenta son:
        | Día                           | Importe     | Se paga el                    |
        | miércoles 10 de junio de 2026 |  $75.000,00 | jueves 11 de junio de 2026    |
        | jueves 11 de junio de 2026    | $101.291,67 | viernes 12 de junio de 2026   |
        | viernes 12 de junio de 2026   | $113.208,33 | martes 16 de junio de 2026    |
        | martes 16 de junio de 2026    | $143.750,00 | miércoles 17 de junio de 2026 |
        | miércoles 17 de junio de 2026 | $154.416,67 | jueves 18 de junio de 2026    |
        | jueves 18 de junio de 2026    | $151.638,89 | viernes 19 de junio de 2026   |
        | viernes 19 de junio de 2026   | $167.097,22 | lunes 22 de junio de 2026     |
      Y las consecuencias pecuniarias suman $906.402,78

    Esquema del escenario: Otra lectura: la tasa máxima se convierte a nominal antes de compararla
      Cálculo: el tope es (1,2436 elevado a 1/365, menos 1) × 360 = 21,50881839 %. Se deben
      100.000.000 × la menor entre ese tope e IBR + 3 %, ÷ 360.

      Dado que se sigue la lectura «tasa anual dividida entre 360»
      Y que se sigue la lectura «la tasa máxima se convierte a nominal diaria»
      Y que el jueves 15 de enero de 2026 las acciones en retardo valen $100.000.000, con IBR de <IBR> y tasa máxima legal de 24,36 %
      Cuando la Cámara calcula la consecuencia pecuniaria del retardo de contado
      Entonces por el jueves 15 de enero de 2026 se deben <importe>, que se pagan el viernes 16 de enero de 2026
      Y las consecuencias pecuniarias suman <importe>

      Ejemplos:
        | motivo                        | IBR  | importe    |
        | 23 % pasa del tope convertido | 20 % | $59.746,72 |
        | 18 % no lo alcanza            | 15 % | $50.000,00 |

  @numeral:ibr
  Regla: El IBR overnight es «la mediana» de las cotizaciones de «ocho bancos»
    La calcula el Banco de la República: a un sistema solo se le examina si la ofrece. Las
    cotizaciones son inventadas.

    Lectura adoptada: ordenadas las ocho tasas, la mediana es el punto medio entre la cuarta y la
    quinta.

    Esquema del escenario: La mediana de ocho cotizaciones
      Cálculo: (cuarta + quinta) ÷ 2; cada fila dice cuáles son.

      Dado que los ocho bancos cotizan <cotizaciones>
      Cuando el Banco de la República calcula el IBR overnight
      Entonces el IBR overnight es de <IBR>

      Ejemplos:
        | motivo                                             | cotizaciones                                                    | IBR      |
        | En orden: 8,73 y 8,732                             | 8,7 %; 8,71 %; 8,72 %; 8,73 %; 8,732 %; 8,74 %; 8,75 %; 8,9 %   |  8,731 % |
        | En desorden: 9,636 y 9,64                          | 9,7 %; 9,6 %; 9,65 %; 9,5 %; 9,9 %; 9,636 %; 9,64 %; 9,61 %     |  9,638 % |
        | Los extremos no la arrastran: 10,53 y 10,534       | 10,53 %; 25 %; 10,5 %; 10,534 %; 2 %; 10,6 %; 10,52 %; 10,9 %   | 10,532 % |
        | Las repetidas cuentan cada vez: 8,7 y 8,7          | 8,7 %; 9,1 %; 8,7 %; 8,9 %; 8,7 %; 8,8 %; 8,7 %; 8,7 %          |    8,7 % |
        | Todas iguales: 9,25 y 9,25                         | 9,25 %; 9,25 %; 9,25 %; 9,25 %; 9,25 %; 9,25 %; 9,25 %; 9,25 %  |   9,25 % |
        | Dos grupos de cuatro: 9 y 9,5                      | 9 %; 9,5 %; 9 %; 9,5 %; 9,5 %; 9 %; 9,5 %; 9 %                  |   9,25 % |
        | El punto medio tiene un decimal más: 8,728 y 8,735 | 8,76 %; 8,75 %; 8,74 %; 8,735 %; 8,728 %; 8,72 %; 8,71 %; 8,6 % | 8,7315 % |

    Esquema del escenario: Otras lecturas: la mediana es una de las dos cotizaciones centrales
      Cálculo: en orden, la cuarta es 9,636 % y la quinta, 9,64 %.

      Dado que se sigue la lectura «la mediana es la <cuál>, de menor a mayor»
      Y que los ocho bancos cotizan 9,7 %; 9,6 %; 9,65 %; 9,5 %; 9,9 %; 9,636 %; 9,64 %; 9,61 %
      Cuando el Banco de la República calcula el IBR overnight
      Entonces el IBR overnight es de <IBR>

      Ejemplos:
        | motivo   | cuál   | IBR     |
        | La menor | cuarta | 9,636 % |
        | La mayor | quinta |  9,64 % |

  @numeral:pago
  Regla: La consecuencia pecuniaria de cada día se paga el «día hábil siguiente»
    El pago se hace en la Sesión de Liquidación Diaria, y en ella misma lo reciben los afectados.

    Lectura adoptada: el cobro que el artículo 4.6.1.3 sitúa al final de la sesión del retardo no
    adelanta ese pago.

    Escenario: Cada día de un retardo largo tiene su propia fecha de pago
      Cálculo: valor del día × 13,5 %. El lunes 15 de junio es festivo; el viernes 19 solo lo es en
      Estados Unidos.

      Dado que se sigue la lectura «tasa anual completa cada día»
      Y que se sigue la lectura «300 puntos básicos fijos»
      Y los días de retardo:
        | Día                           | Valor de Mercado | IBR overnight | Tasa máxima legal |
        | miércoles 10 de junio de 2026 |     $200.000.000 |        10,5 % |            26,5 % |
        | jueves 11 de junio de 2026    |     $221.000.000 |        10,5 % |            26,5 % |
        | viernes 12 de junio de 2026   |     $209.000.000 |        10,5 % |            26,5 % |
        | martes 16 de junio de 2026    |     $230.000.000 |        10,5 % |            26,5 % |
        | miércoles 17 de junio de 2026 |     $218.000.000 |        10,5 % |            26,5 % |
        | jueves 18 de junio de 2026    |     $206.000.000 |        10,5 % |            26,5 % |
        | viernes 19 de junio de 2026   |     $227.000.000 |        10,5 % |            26,5 % |
        | lunes 22 de junio de 2026     |     $215.000.000 |        10,5 % |            26,5 % |
        | martes 23 de junio de 2026    |     $203.000.000 |        10,5 % |            26,5 % |
        | miércoles 24 de junio de 2026 |     $224.000.000 |        10,5 % |            26,5 % |
        | jueves 25 de junio de 2026    |     $212.000.000 |        10,5 % |            26,5 % |
      Cuando la Cámara calcula la consecuencia pecuniaria del retardo de contado
      Entonces las consecuencias pecuniarias a favor de los titulares de Cuenta son:
        | Día                           | Importe        | Se paga el                    |
        | miércoles 10 de junio de 2026 | $27.000.000,00 | jueves 11 de junio de 2026    |
        | jueves 11 de junio de 2026    | $29.835.000,00 | viernes 12 de junio de 2026   |
        | viernes 12 de junio de 2026   | $28.215.000,00 | martes 16 de junio de 2026    |
        | martes 16 de junio de 2026    | $31.050.000,00 | miércoles 17 de junio de 2026 |
        | miércoles 17 de junio de 2026 | $29.430.000,00 | jueves 18 de junio de 2026    |
        | jueves 18 de junio de 2026    | $27.810.000,00 | viernes 19 de junio de 2026   |
        | viernes 19 de junio de 2026   | $30.645.000,00 | lunes 22 de junio de 2026     |
        | lunes 22 de junio de 2026     | $29.025.000,00 | martes 23 de junio de 2026    |
        | martes 23 de junio de 2026    | $27.405.000,00 | miércoles 24 de junio de 2026 |
        | miércoles 24 de junio de 2026 | $30.240.000,00 | jueves 25 de junio de 2026    |
        | jueves 25 de junio de 2026    | $28.620.000,00 | viernes 26 de junio de 2026   |
      Y las consecuencias pecuniarias suman $319.275.000,00

    Esquema del escenario: El descanso aplaza el pago, sin aumentarlo
      Cálculo: 100.000.000 × (10 % + 3 %), pagadero el primer día hábil posterior.

      Dado que se sigue la lectura «tasa anual completa cada día»
      Y que el <día> las acciones en retardo valen $100.000.000, con IBR de 10 % y tasa máxima legal de 26 %
      Cuando la Cámara calcula la consecuencia pecuniaria del retardo de contado
      Entonces por el <día> se deben $13.000.000,00, que se pagan el <pago>
      Y las consecuencias pecuniarias suman $13.000.000,00

      Ejemplos:
        | motivo                      | día                               | pago                           |
        | Jueves y Viernes Santo      | miércoles 1 de abril de 2026      | lunes 6 de abril de 2026       |
        | El 24 de diciembre es hábil | miércoles 23 de diciembre de 2026 | jueves 24 de diciembre de 2026 |

    Escenario: Dos días con las mismas cifras son dos consecuencias pecuniarias
      Cálculo: 80.000.000 × (9,638 % + 3 %) por cada día.

      Dado que se sigue la lectura «tasa anual completa cada día»
      Y que se sigue la lectura «300 puntos básicos fijos»
      Y que el lunes 2 de febrero de 2026 las acciones en retardo valen $80.000.000, con IBR de 9,638 % y tasa máxima legal de 25,23 %
      Y que el martes 3 de febrero de 2026 las acciones en retardo valen $80.000.000, con IBR de 9,638 % y tasa máxima legal de 25,23 %
      Cuando la Cámara calcula la consecuencia pecuniaria del retardo de contado
      Entonces por el lunes 2 de febrero de 2026 se deben $10.110.400,00, que se pagan el martes 3 de febrero de 2026
      Y por el martes 3 de febrero de 2026 se deben $10.110.400,00, que se pagan el miércoles 4 de febrero de 2026
      Y las consecuencias pecuniarias suman $20.220.800,00

    Esquema del escenario: Lo debido por el 30 de diciembre se paga según la lectura del fin de año
      Cálculo: 262.800.000 × (10 % + 3 %), con la división que indique la base. El 1 de enero es
      festivo.

      Dado que se sigue la lectura «<base>»
      Y que se sigue la lectura «<fin de año>»
      Y que el miércoles 30 de diciembre de 2026 las acciones en retardo valen $262.800.000, con IBR de 10 % y tasa máxima legal de 26 %
      Cuando la Cámara calcula la consecuencia pecuniaria del retardo de contado
      Entonces por el miércoles 30 de diciembre de 2026 se deben <importe>, que se pagan el <pago>
      Y las consecuencias pecuniarias suman <importe>

      Ejemplos:
        | motivo                         | base                         | fin de año           | importe        | pago                           |
        | El 31 no es hábil; sin dividir | tasa anual completa cada día | cierre de fin de año | $34.164.000,00 | lunes 4 de enero de 2027       |
        | El 31 es hábil; sin dividir    | tasa anual completa cada día | fin de año hábil     | $34.164.000,00 | jueves 31 de diciembre de 2026 |

    Escenario: Otra lectura: se paga al cierre del mismo día del retardo
      Cálculo: 360.000.000 × 12 % ÷ 360, sin esperar al lunes.

      Dado que se sigue la lectura «tasa anual dividida entre 360»
      Y que se sigue la lectura «la consecuencia pecuniaria se paga el mismo día»
      Y que el viernes 16 de enero de 2026 las acciones en retardo valen $360.000.000, con IBR de 9 % y tasa máxima legal de 24,36 %
      Cuando la Cámara calcula la consecuencia pecuniaria del retardo de contado
      Entonces por el viernes 16 de enero de 2026 se deben $120.000,00, que se pagan el viernes 16 de enero de 2026
      Y las consecuencias pecuniarias suman $120.000,00

  @numeral:diario
  Regla: La consecuencia pecuniaria se calcula «diariamente hasta que sea subsanado» el retardo
    Se cobra desde la Fecha Teórica de Liquidación.

    Lectura adoptada: no se cobra el día en que se subsana.

    Pregunta abierta: el texto no dice si «diariamente» incluye los días de descanso. Se admite
    cobrar por días hábiles o por días calendario.

    Esquema del escenario: Sin días de descanso de por medio, las dos lecturas coinciden
      Cálculo: se cuentan los días desde la fecha teórica hasta la víspera de la subsanación.

      Dado que la Fecha Teórica de Liquidación es el <fecha teórica>
      Cuando el retardo se subsana el <subsanación>
      Entonces la consecuencia pecuniaria se cobra por <días>
      Y el último día cobrado es el <último>

      Ejemplos:
        | motivo                                     | fecha teórica                     | subsanación                     | días   | último                         |
        | Se subsana al día siguiente                | miércoles 7 de enero de 2026      | jueves 8 de enero de 2026       |  1 día | miércoles 7 de enero de 2026   |
        | De lunes a viernes                         | lunes 2 de febrero de 2026        | viernes 6 de febrero de 2026    | 4 días | jueves 5 de febrero de 2026    |
        | El festivo de Estados Unidos del 26 cuenta | miércoles 25 de noviembre de 2026 | viernes 27 de noviembre de 2026 | 2 días | jueves 26 de noviembre de 2026 |

    Esquema del escenario: Con días de descanso de por medio, las lecturas se separan
      Cálculo: se cuentan los días, hábiles o todos, desde la fecha teórica hasta la víspera de la
      subsanación.

      Dado que se sigue la lectura «<lectura>»
      Y que la Fecha Teórica de Liquidación es el <fecha teórica>
      Cuando el retardo se subsana el <subsanación>
      Entonces la consecuencia pecuniaria se cobra por <días>
      Y el último día cobrado es el <último>

      Ejemplos:
        | motivo                                | lectura                     | fecha teórica                | subsanación                   | días   | último                       |
        | Fin de semana: no se cobra            | un cobro por día hábil      | viernes 6 de febrero de 2026 | lunes 9 de febrero de 2026    |  1 día | viernes 6 de febrero de 2026 |
        | Fin de semana: se cobra               | un cobro por día calendario | viernes 6 de febrero de 2026 | lunes 9 de febrero de 2026    | 3 días | domingo 8 de febrero de 2026 |
        | Descanso de Semana Santa: no se cobra | un cobro por día hábil      | martes 31 de marzo de 2026   | lunes 6 de abril de 2026      | 2 días | miércoles 1 de abril de 2026 |
        | Descanso de Semana Santa: se cobra    | un cobro por día calendario | martes 31 de marzo de 2026   | lunes 6 de abril de 2026      | 6 días | domingo 5 de abril de 2026   |
        | Puente del 13 de julio: no se cobra   | un cobro por día hábil      | jueves 9 de julio de 2026    | miércoles 15 de julio de 2026 | 3 días | martes 14 de julio de 2026   |
        | Puente del 13 de julio: se cobra      | un cobro por día calendario | jueves 9 de julio de 2026    | miércoles 15 de julio de 2026 | 6 días | martes 14 de julio de 2026   |

    Esquema del escenario: Otra lectura: también se cobra el día en que se subsana
      Cálculo: se cuentan los días desde la fecha teórica hasta el de la subsanación, ambos
      incluidos.

      Dado que se sigue la lectura «el día de la entrega se cobra»
      Y que se sigue la lectura «<días que cuentan>»
      Y que la Fecha Teórica de Liquidación es el viernes 6 de febrero de 2026
      Cuando el retardo se subsana el lunes 9 de febrero de 2026
      Entonces la consecuencia pecuniaria se cobra por <días>
      Y el último día cobrado es el lunes 9 de febrero de 2026

      Ejemplos:
        | motivo             | días que cuentan            | días   |
        | Viernes y lunes    | un cobro por día hábil      | 2 días |
        | De viernes a lunes | un cobro por día calendario | 4 días |

    Esquema del escenario: Los días hábiles cobrados en el cambio de año dependen de la lectura
      Cálculo: se cobran el 29 y el 30 de diciembre, y el 31 si es hábil.

      Dado que se sigue la lectura «un cobro por día hábil»
      Y que se sigue la lectura «<fin de año>»
      Y que la Fecha Teórica de Liquidación es el martes 29 de diciembre de 2026
      Cuando el retardo se subsana el lunes 4 de enero de 2027
      Entonces la consecuencia pecuniaria se cobra por <días>
      Y el último día cobrado es el <último>

      Ejemplos:
        | motivo            | fin de año           | días   | último                            |
        | El 31 no es hábil | cierre de fin de año | 2 días | miércoles 30 de diciembre de 2026 |
        | El 31 es hábil    | fin de año hábil     | 3 días | jueves 31 de diciembre de 2026    |

    Escenario: Por días calendario, el cambio de año se cobra entero
      Cálculo: 29, 30 y 31 de diciembre, y 1, 2 y 3 de enero.

      Dado que se sigue la lectura «un cobro por día calendario»
      Y que la Fecha Teórica de Liquidación es el martes 29 de diciembre de 2026
      Cuando el retardo se subsana el lunes 4 de enero de 2027
      Entonces la consecuencia pecuniaria se cobra por 6 días
      Y el último día cobrado es el domingo 3 de enero de 2027

    Escenario: Por días calendario, lo debido por el fin de semana se paga el lunes
      Cálculo: 80.000.000 × 12,638 % por cada día. El viernes, el sábado y el domingo tienen el
      mismo día hábil siguiente.

      Dado que se sigue la lectura «tasa anual completa cada día»
      Y que se sigue la lectura «300 puntos básicos fijos»
      Y que se sigue la lectura «un cobro por día calendario»
      Y los días de retardo:
        | Día                          | Valor de Mercado | IBR overnight | Tasa máxima legal |
        | viernes 6 de febrero de 2026 |      $80.000.000 |       9,638 % |           25,23 % |
        | sábado 7 de febrero de 2026  |      $80.000.000 |       9,638 % |           25,23 % |
        | domingo 8 de febrero de 2026 |      $80.000.000 |       9,638 % |           25,23 % |
        | lunes 9 de febrero de 2026   |      $80.000.000 |       9,638 % |           25,23 % |
      Cuando la Cámara calcula la consecuencia pecuniaria del retardo de contado
      Entonces las consecuencias pecuniarias a favor de los titulares de Cuenta son:
        | Día                          | Importe        | Se paga el                   |
        | viernes 6 de febrero de 2026 | $10.110.400,00 | lunes 9 de febrero de 2026   |
        | sábado 7 de febrero de 2026  | $10.110.400,00 | lunes 9 de febrero de 2026   |
        | domingo 8 de febrero de 2026 | $10.110.400,00 | lunes 9 de febrero de 2026   |
        | lunes 9 de febrero de 2026   | $10.110.400,00 | martes 10 de febrero de 2026 |
      Y las consecuencias pecuniarias suman $40.441.600,00

  @numeral:inciso-final
  Regla: Si la consecuencia pecuniaria no se paga a tiempo, «se declarará el incumplimiento»
    La de cada día debe pagarse completa dentro de su horario.

    Lectura adoptada: lo pagado de más por un día no cubre otro.

    Esquema del escenario: La consecuencia pecuniaria se paga completa o hay incumplimiento
      Cálculo: se compara lo pagado a tiempo con lo debido.

      Dada una consecuencia pecuniaria de <debido>, por la que el Miembro pagó a tiempo <pagado>
      Cuando vence el horario para pagar las consecuencias pecuniarias
      Entonces <decisión> el incumplimiento del Miembro Liquidador

      Ejemplos:
        | motivo                              | debido     | pagado     | decisión      |
        | Paga lo justo                       | $32.586,11 | $32.586,11 | no se declara |
        | Paga de más                         | $32.586,11 | $32.587,00 | no se declara |
        | Debía un centavo y no lo paga       |      $0,01 |      $0,00 | se declara    |
        | Paga los pesos y omite los centavos | $32.586,11 | $32.586,00 | se declara    |
        | Nada debía                          |      $0,00 |      $0,00 | no se declara |

    Escenario: Un solo día mal pagado entre varios basta, aunque el total cuadre
      Cálculo: al quinto pago le faltan $10.000; los $10.000 de más en el sexto no lo sanean.

      Dada una consecuencia pecuniaria de $32.586,11, por la que el Miembro pagó a tiempo $32.586,11
      Y una consecuencia pecuniaria de $32.910,45, por la que el Miembro pagó a tiempo $32.910,45
      Y una consecuencia pecuniaria de $33.120,80, por la que el Miembro pagó a tiempo $33.120,80
      Y una consecuencia pecuniaria de $19.870,25, por la que el Miembro pagó a tiempo $19.870,25
      Y una consecuencia pecuniaria de $19.902,60, por la que el Miembro pagó a tiempo $9.902,60
      Y una consecuencia pecuniaria de $20.015,30, por la que el Miembro pagó a tiempo $30.015,30
      Cuando vence el horario para pagar las consecuencias pecuniarias
      Entonces se declara el incumplimiento del Miembro Liquidador

    Escenario: Sin nada que pagar no hay incumplimiento
      Dado que el Miembro no debe consecuencias pecuniarias
      Cuando vence el horario para pagar las consecuencias pecuniarias
      Entonces no se declara el incumplimiento del Miembro Liquidador

  @numeral:entrega @numeral:inciso-final
  Regla: Lo cobrado llega a los afectados «Durante esta misma sesión»
    Vale cualquier reparto entre ellos. Si el Miembro no paga a tiempo, se declara su
    incumplimiento, y el artículo no obliga a la Cámara a entregar lo que no cobró. El horario es
    inventado, y el lunes 23 de marzo es festivo.

    Antecedentes:
      Dado un retardo del viernes 20 de marzo de 2026 en una Operación de Contado
      Y que el Miembro en retardo es Valores Bolívar
      Y que los Miembros afectados son Banco Andino; Banco Caribe
      Y que se deben $32.586,11 a los titulares y $0 a la Cámara
      Y el horario:
        | Sesión o etapa     | Inicio                                 | Cierre                                 |
        | Liquidación Diaria | martes 24 de marzo de 2026 a las 09:00 | martes 24 de marzo de 2026 a las 10:00 |

    Escenario: Un solo afectado recibe todo lo cobrado
      Cálculo: se cobran y se entregan 32.586,11.

      Dado el registro:
        | Momento                                | Hecho                                 | Respecto de     | Monto     |
        | martes 24 de marzo de 2026 a las 09:05 | cobro de la suma de los titulares     | Valores Bolívar | 32.586,11 |
        | martes 24 de marzo de 2026 a las 09:30 | entrega de la consecuencia pecuniaria | Banco Caribe    | 32.586,11 |
      Cuando se revisa el registro de la consecuencia pecuniaria
      Entonces se cumplen todos los deberes

    Escenario: El reparto pierde un centavo
      Cálculo: 16.293,05 + 16.293,05 = 32.586,10, y se cobraron 32.586,11.

      Dado el registro:
        | Momento                                | Hecho                                 | Respecto de     | Monto     |
        | martes 24 de marzo de 2026 a las 09:05 | cobro de la suma de los titulares     | Valores Bolívar | 32.586,11 |
        | martes 24 de marzo de 2026 a las 09:30 | entrega de la consecuencia pecuniaria | Banco Andino    | 16.293,05 |
        | martes 24 de marzo de 2026 a las 09:30 | entrega de la consecuencia pecuniaria | Banco Caribe    | 16.293,05 |
      Cuando se revisa el registro de la consecuencia pecuniaria
      Entonces se desatienden estos deberes:
        | Deber                                  | Fecha                      | Artículo |
        | entregar lo cobrado en la misma sesión | martes 24 de marzo de 2026 |  4.6.1.2 |

    Escenario: Lo cobrado se entrega después de la sesión
      Cálculo: a las 10:00 no se había entregado nada.

      Dado el registro:
        | Momento                                | Hecho                                 | Respecto de     | Monto     |
        | martes 24 de marzo de 2026 a las 09:05 | cobro de la suma de los titulares     | Valores Bolívar | 32.586,11 |
        | martes 24 de marzo de 2026 a las 10:01 | entrega de la consecuencia pecuniaria | Banco Andino    | 32.586,11 |
      Cuando se revisa el registro de la consecuencia pecuniaria
      Entonces se desatienden estos deberes:
        | Deber                                  | Fecha                      | Artículo |
        | entregar lo cobrado en la misma sesión | martes 24 de marzo de 2026 |  4.6.1.2 |

    Escenario: El Miembro no paga y se declara su incumplimiento
      Cálculo: nada se cobró, y nada hay que entregar.

      Dado el registro:
        | Momento                                | Hecho                         | Respecto de     |
        | martes 24 de marzo de 2026 a las 11:00 | declaración de incumplimiento | Valores Bolívar |
      Cuando se revisa el registro de la consecuencia pecuniaria
      Entonces se cumplen todos los deberes

  @numeral:formula @numeral:ibr @numeral:pago @numeral:diario @numeral:inciso-final
  Regla: Comprobaciones informáticas
    No añaden nada al artículo: buscan errores de programación al aplicar las reglas anteriores.

    @software
    Esquema del escenario: Las demás combinaciones de base y margen, sin llegar al tope
      Cálculo: valor del día × tasa del día. El margen creciente cuenta los días cobrados, no los de
      descanso; el lunes 4 de mayo es el segundo. Tasas con margen fijo: 13,532 %; 13,547 %;
      13,498 %. Con margen creciente: 13,532 %; 16,547 %; 19,498 %.

      Dado que se sigue la lectura «<base>»
      Y que se sigue la lectura «<margen>»
      Y los días de retardo:
        | Día                        | Valor de Mercado | IBR overnight | Tasa máxima legal |
        | jueves 30 de abril de 2026 |     $262.800.000 |      10,532 % |           26,76 % |
        | lunes 4 de mayo de 2026    |  $271.345.678,91 |      10,547 % |            26,9 % |
        | martes 5 de mayo de 2026   |     $131.400.000 |      10,498 % |            26,9 % |
      Cuando la Cámara calcula la consecuencia pecuniaria del retardo de contado
      Entonces las consecuencias pecuniarias a favor de los titulares de Cuenta son:
        | Día                        | Importe | Se paga el                  |
        | jueves 30 de abril de 2026 | <día 1> | lunes 4 de mayo de 2026     |
        | lunes 4 de mayo de 2026    | <día 2> | martes 5 de mayo de 2026    |
        | martes 5 de mayo de 2026   | <día 3> | miércoles 6 de mayo de 2026 |
      Y las consecuencias pecuniarias suman <total>

      Ejemplos:
        | motivo                        | base                          | margen                                     | día 1          | día 2          | día 3          | total           |
        | Margen fijo, sin dividir      | tasa anual completa cada día  | 300 puntos básicos fijos                   | $35.562.096,00 | $36.759.199,12 | $17.736.372,00 |  $90.057.667,12 |
        | Margen fijo, ÷ 365            | tasa anual dividida entre 365 | 300 puntos básicos fijos                   |     $97.430,40 |    $100.710,13 |     $48.592,80 |     $246.733,33 |
        | Margen creciente, sin dividir | tasa anual completa cada día  | 300 puntos básicos por cada día de retardo | $35.562.096,00 | $44.899.569,49 | $25.620.372,00 | $106.082.037,49 |
        | Margen creciente, ÷ 365       | tasa anual dividida entre 365 | 300 puntos básicos por cada día de retardo |     $97.430,40 |    $123.012,52 |     $70.192,80 |     $290.635,72 |

    @software
    Esquema del escenario: El importe conserva los centavos en cualquier escala
      Cálculo: valor × (9,638 % + 3 %), con la división que indique la base.

      Dado que se sigue la lectura «<base>»
      Y que el lunes 2 de febrero de 2026 las acciones en retardo valen <valor>, con IBR de 9,638 % y tasa máxima legal de 25,23 %
      Cuando la Cámara calcula la consecuencia pecuniaria del retardo de contado
      Entonces por el lunes 2 de febrero de 2026 se deben <importe>, que se pagan el martes 3 de febrero de 2026
      Y las consecuencias pecuniarias suman <importe>

      Ejemplos:
        | motivo                              | base                          | valor              | importe               |
        | Una sola acción: no hay suma mínima | tasa anual completa cada día  |             $1.850 |               $233,80 |
        | Billones                            | tasa anual completa cada día  | $9.000.000.000.500 | $1.137.420.000.063,19 |
        | Billones, ÷ 360                     | tasa anual dividida entre 360 | $9.000.000.180.000 |     $3.159.500.063,19 |
        | Billones, ÷ 365                     | tasa anual dividida entre 365 | $7.300.000.182.500 |     $2.527.600.063,19 |

    @software
    Esquema del escenario: Las demás combinaciones de base y margen, con el tope
      Cálculo: el primer día el IBR está bajo el tope, pero con el margen lo pasa; el segundo no lo
      alcanza; el tercero, el IBR solo ya lo supera. El lunes 13 de julio es festivo. Tasas con
      margen fijo: 25 %; 20,25 %; 24,5 %. Con margen creciente: 25 %; 23,25 %; 24,5 %.

      Dado que se sigue la lectura «<base>»
      Y que se sigue la lectura «<margen>»
      Y los días de retardo:
        | Día                         | Valor de Mercado | IBR overnight | Tasa máxima legal |
        | jueves 9 de julio de 2026   |     $525.600.000 |        23,5 % |              25 % |
        | viernes 10 de julio de 2026 |     $499.320.000 |       17,25 % |              25 % |
        | martes 14 de julio de 2026  |     $551.880.000 |          27 % |            24,5 % |
      Cuando la Cámara calcula la consecuencia pecuniaria del retardo de contado
      Entonces las consecuencias pecuniarias a favor de los titulares de Cuenta son:
        | Día                         | Importe | Se paga el                    |
        | jueves 9 de julio de 2026   | <día 1> | viernes 10 de julio de 2026   |
        | viernes 10 de julio de 2026 | <día 2> | martes 14 de julio de 2026    |
        | martes 14 de julio de 2026  | <día 3> | miércoles 15 de julio de 2026 |
      Y las consecuencias pecuniarias suman <total>

      Ejemplos:
        | motivo                        | base                          | margen                                     | día 1           | día 2           | día 3           | total           |
        | Margen fijo, sin dividir      | tasa anual completa cada día  | 300 puntos básicos fijos                   | $131.400.000,00 | $101.112.300,00 | $135.210.600,00 | $367.722.900,00 |
        | Margen fijo, ÷ 365            | tasa anual dividida entre 365 | 300 puntos básicos fijos                   |     $360.000,00 |     $277.020,00 |     $370.440,00 |   $1.007.460,00 |
        | Margen creciente, sin dividir | tasa anual completa cada día  | 300 puntos básicos por cada día de retardo | $131.400.000,00 | $116.091.900,00 | $135.210.600,00 | $382.702.500,00 |
        | Margen creciente, ÷ 360       | tasa anual dividida entre 360 | 300 puntos básicos por cada día de retardo |     $365.000,00 |     $322.477,50 |     $375.585,00 |   $1.063.062,50 |
        | Margen creciente, ÷ 365       | tasa anual dividida entre 365 | 300 puntos básicos por cada día de retardo |     $360.000,00 |     $318.060,00 |     $370.440,00 |   $1.048.500,00 |

    @software
    Esquema del escenario: Las tasas se toman tal como vienen
      Cálculo: 1.000.000.000 × la menor entre IBR + 3 % y la tasa máxima legal.

      Dado que se sigue la lectura «tasa anual completa cada día»
      Y que el martes 4 de agosto de 2026 las acciones en retardo valen $1.000.000.000, con IBR de <IBR> y tasa máxima legal de <tope>
      Cuando la Cámara calcula la consecuencia pecuniaria del retardo de contado
      Entonces por el martes 4 de agosto de 2026 se deben <importe>, que se pagan el miércoles 5 de agosto de 2026
      Y las consecuencias pecuniarias suman <importe>

      Ejemplos:
        | motivo                                  | IBR      | tope     | importe         |
        | Con el IBR en cero queda el margen      |      0 % |  24,36 % |  $30.000.000,00 |
        | El IBR conserva su cuarto decimal       | 8,7315 % |  24,36 % | $117.315.000,00 |
        | Un tope de un dígito, con sus decimales |  8,731 % | 9,8765 % |  $98.765.000,00 |

    @software
    Esquema del escenario: Las cotizaciones se ordenan como números
      Cálculo: (cuarta + quinta) ÷ 2; cada fila dice cuáles son.

      Dado que los ocho bancos cotizan <cotizaciones>
      Cuando el Banco de la República calcula el IBR overnight
      Entonces el IBR overnight es de <IBR>

      Ejemplos:
        | motivo                                    | cotizaciones                                                  | IBR      |
        | Tasas a ambos lados de 10 %: 10,05 y 10,1 | 10,2 %; 9,8 %; 10,05 %; 9,95 %; 10,4 %; 9,9 %; 10,1 %; 10,3 % | 10,075 % |

    @software
    Esquema del escenario: El pago antes del nuevo festivo de julio
      Cálculo: 100.000.000 × (10 % + 3 %), pagadero el primer día hábil posterior.

      Dado que se sigue la lectura «tasa anual completa cada día»
      Y que el <día> las acciones en retardo valen $100.000.000, con IBR de 10 % y tasa máxima legal de 26 %
      Cuando la Cámara calcula la consecuencia pecuniaria del retardo de contado
      Entonces por el <día> se deben $13.000.000,00, que se pagan el <pago>
      Y las consecuencias pecuniarias suman $13.000.000,00

      Ejemplos:
        | motivo                        | día                         | pago                      |
        | En 2025 el lunes 14 fue hábil | viernes 11 de julio de 2025 | lunes 14 de julio de 2025 |

    @software
    Esquema del escenario: El fin de año con las otras bases
      Cálculo: 262.800.000 × (10 % + 3 %), con la división que indique la base. El 1 de enero es
      festivo.

      Dado que se sigue la lectura «<base>»
      Y que se sigue la lectura «<fin de año>»
      Y que el miércoles 30 de diciembre de 2026 las acciones en retardo valen $262.800.000, con IBR de 10 % y tasa máxima legal de 26 %
      Cuando la Cámara calcula la consecuencia pecuniaria del retardo de contado
      Entonces por el miércoles 30 de diciembre de 2026 se deben <importe>, que se pagan el <pago>
      Y las consecuencias pecuniarias suman <importe>

      Ejemplos:
        | motivo                   | base                          | fin de año           | importe    | pago                           |
        | El 31 no es hábil; ÷ 360 | tasa anual dividida entre 360 | cierre de fin de año | $94.900,00 | lunes 4 de enero de 2027       |
        | El 31 es hábil; ÷ 360    | tasa anual dividida entre 360 | fin de año hábil     | $94.900,00 | jueves 31 de diciembre de 2026 |
        | El 31 no es hábil; ÷ 365 | tasa anual dividida entre 365 | cierre de fin de año | $93.600,00 | lunes 4 de enero de 2027       |
        | El 31 es hábil; ÷ 365    | tasa anual dividida entre 365 | fin de año hábil     | $93.600,00 | jueves 31 de diciembre de 2026 |

    @software
    Esquema del escenario: El año bisiesto agrega un día de pago, pero no cambia la base
      Cálculo: 365.000.000 × (9 % + 3 %), con la división que indique la base.

      Dado que se sigue la lectura «<base>»
      Y que el lunes 28 de febrero de 2028 las acciones en retardo valen $365.000.000, con IBR de 9 % y tasa máxima legal de 24 %
      Cuando la Cámara calcula la consecuencia pecuniaria del retardo de contado
      Entonces por el lunes 28 de febrero de 2028 se deben <importe>, que se pagan el martes 29 de febrero de 2028
      Y las consecuencias pecuniarias suman <importe>

      Ejemplos:
        | motivo          | base                          | importe        |
        | Sin dividir     | tasa anual completa cada día  | $43.800.000,00 |
        | ÷ 365, no ÷ 366 | tasa anual dividida entre 365 |    $120.000,00 |

    @software
    Esquema del escenario: Los días cobrados en julio y en año bisiesto
      Cálculo: se cuentan los días desde la fecha teórica hasta la víspera de la subsanación.

      Dado que la Fecha Teórica de Liquidación es el <fecha teórica>
      Cuando el retardo se subsana el <subsanación>
      Entonces la consecuencia pecuniaria se cobra por <días>
      Y el último día cobrado es el <último>

      Ejemplos:
        | motivo                              | fecha teórica               | subsanación                   | días   | último                       |
        | El 29 de febrero cuenta             | lunes 28 de febrero de 2028 | jueves 2 de marzo de 2028     | 3 días | miércoles 1 de marzo de 2028 |
        | En 2025 el lunes 14 de julio cuenta | lunes 14 de julio de 2025   | miércoles 16 de julio de 2025 | 2 días | martes 15 de julio de 2025   |

    @software
    Esquema del escenario: El pago se compara como número, al centavo
      Cálculo: se compara lo pagado a tiempo con lo debido.

      Dada una consecuencia pecuniaria de <debido>, por la que el Miembro pagó a tiempo <pagado>
      Cuando vence el horario para pagar las consecuencias pecuniarias
      Entonces <decisión> el incumplimiento del Miembro Liquidador

      Ejemplos:
        | motivo                                  | debido                  | pagado                  | decisión      |
        | Paga lo justo, escrito sin centavos     |          $11.731.000,00 |             $11.731.000 | no se declara |
        | Falta un centavo en cientos de billones | $900.000.000.000.000,02 | $900.000.000.000.000,01 | se declara    |

    @software
    Esquema del escenario: En un retardo largo cuenta hasta el último pago
      Cálculo: los diez primeros están pagados. El undécimo es igual al décimo y debe pagarse
      también.

      Dada una consecuencia pecuniaria de $27.000.000, por la que el Miembro pagó a tiempo $27.000.000
      Y una consecuencia pecuniaria de $29.835.000, por la que el Miembro pagó a tiempo $29.835.000
      Y una consecuencia pecuniaria de $28.215.000, por la que el Miembro pagó a tiempo $28.215.000
      Y una consecuencia pecuniaria de $31.050.000, por la que el Miembro pagó a tiempo $31.050.000
      Y una consecuencia pecuniaria de $29.430.000, por la que el Miembro pagó a tiempo $29.430.000
      Y una consecuencia pecuniaria de $27.810.000, por la que el Miembro pagó a tiempo $27.810.000
      Y una consecuencia pecuniaria de $30.645.000, por la que el Miembro pagó a tiempo $30.645.000
      Y una consecuencia pecuniaria de $29.025.000, por la que el Miembro pagó a tiempo $29.025.000
      Y una consecuencia pecuniaria de $27.405.000, por la que el Miembro pagó a tiempo $27.405.000
      Y una consecuencia pecuniaria de $30.240.000, por la que el Miembro pagó a tiempo $30.240.000
      Y una consecuencia pecuniaria de $30.240.000, por la que el Miembro pagó a tiempo <último>
      Cuando vence el horario para pagar las consecuencias pecuniarias
      Entonces <decisión> el incumplimiento del Miembro Liquidador

      Ejemplos:
        | motivo          | último      | decisión      |
        | Los paga todos  | $30.240.000 | no se declara |
        | Omite el último |          $0 | se declara    |

    @software
    Escenario: La conversión de una tasa máxima mayor que 100 %
      Cálculo: 360.000.000 × (2,5 elevado a 1/365, menos 1). El tope convertido, 90,49 %, es menor
      que 95 % + 3 %.

      Dado que se sigue la lectura «tasa anual dividida entre 360»
      Y que se sigue la lectura «la tasa máxima se convierte a nominal diaria»
      Y que el lunes 2 de febrero de 2026 las acciones en retardo valen $360.000.000, con IBR de 95 % y tasa máxima legal de 150 %
      Cuando la Cámara calcula la consecuencia pecuniaria del retardo de contado
      Entonces las consecuencias pecuniarias suman $904.874,12
      Y por el lunes 2 de febrero de 2026 se deben $904.874,12, que se pagan el martes 3 de febrero de 2026
