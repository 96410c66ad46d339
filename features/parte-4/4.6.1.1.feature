# language: es
@articulo:4.6.1.1
Característica: Artículo 4.6.1.1 · Consecuencias pecuniarias del retardo en una Operación Repo
  El Miembro Liquidador Enajenante que no entrega a tiempo el Activo de la operación inicial debe
  dos sumas: una a los afectados y otra a la Cámara.

  Los salarios mínimos de 2020 a 2026 y las tasas de usura de 2026 (enero, 24,36 %; febrero,
  25,23 %; abril, 26,76 %) vienen de copias secundarias de datos oficiales. Las operaciones y las
  demás tasas son inventadas. El artículo no ordena redondear: las fracciones de centavo se muestran
  al centavo más cercano.

  @numeral:1
  Regla: 1. A los titulares se les deben intereses por «3 días» como máximo
    La «Suma a favor de los titulares de cuenta» es IE × i × n ÷ 360. IE es el efectivo inicial del
    repo, i la tasa y n los días pactados, con tope de tres. El texto calla sobre un plazo de tres
    días exactos, pero sus dos ramas dan tres.

    Lectura adoptada: la tasa, que se certifica como efectiva anual, se aplica sin convertirla.

    Escenario: Un repo a 30 días paga tres días de intereses y diez salarios mínimos
      Cálculo: 500.000.000 × 24,36 % × 3 ÷ 360 para los titulares; 10 × 1.750.905 para la Cámara.

      Dada una Operación Repo a 30 días con un importe efectivo inicial de $500.000.000
      Y una tasa máxima legal de 24,36 % y una tasa de usura de 24,36 %
      Y un salario mínimo mensual de $1.750.905
      Cuando el Enajenante no entrega el Activo el miércoles 7 de enero de 2026
      Entonces los intereses se calculan por 3 días
      Y debe $1.015.000,00 a los titulares de cuenta
      Y debe $17.509.050,00 a la Cámara
      Y debe pagar a más tardar el jueves 8 de enero de 2026

    Esquema del escenario: Los días de intereses siguen al plazo pactado, hasta tres
      Cálculo: 360.000.000 × 25,23 % ÷ 360 = 252.300 por día.

      Dada una Operación Repo a <plazo> con un importe efectivo inicial de $360.000.000
      Y una tasa máxima legal de 25,23 % y una tasa de usura de 25,23 %
      Y un salario mínimo mensual de $1.750.905
      Cuando el Enajenante no entrega el Activo el lunes 2 de febrero de 2026
      Entonces los intereses se calculan por <días>
      Y debe <intereses> a los titulares de cuenta
      Y debe $17.509.050,00 a la Cámara
      Y debe pagar a más tardar el martes 3 de febrero de 2026

      Ejemplos:
        | motivo                             | plazo    | días   | intereses   |
        | El plazo más corto                 |    1 día |  1 día | $252.300,00 |
        | Menos de tres días                 |   2 días | 2 días | $504.600,00 |
        | Tres días exactos                  |   3 días | 3 días | $756.900,00 |
        | El primer plazo que excede el tope |   4 días | 3 días | $756.900,00 |
        | Un plazo de dos cifras             |  14 días | 3 días | $756.900,00 |
        | Un año paga lo mismo               | 365 días | 3 días | $756.900,00 |

    Esquema del escenario: El importe se calcula sin redondeos intermedios
      Cálculo: importe × 26,76 % × días ÷ 360.

      Dada una Operación Repo a <plazo> con un importe efectivo inicial de <importe>
      Y una tasa máxima legal de 26,76 % y una tasa de usura de 26,76 %
      Y un salario mínimo mensual de $1.750.905
      Cuando el Enajenante no entrega el Activo el martes 21 de abril de 2026
      Entonces los intereses se calculan por <días>
      Y debe <intereses> a los titulares de cuenta
      Y debe $17.509.050,00 a la Cámara
      Y debe pagar a más tardar el miércoles 22 de abril de 2026

      Ejemplos:
        | motivo                                                   | importe           | plazo  | días   | intereses       |
        | El interés de un día no se redondea antes de multiplicar | $1.234.567.891,23 | 3 días | 3 días |   $2.753.086,40 |
        | La división no es exacta                                 |      $100.001.000 |  1 día |  1 día |      $74.334,08 |
        | La tasa de un día no se redondea                         |  $900.000.000.000 |  1 día |  1 día | $669.000.000,00 |
        | Un importe pequeño no tiene suma mínima                  |           $10.000 | 3 días | 3 días |          $22,30 |
        | Un resultado con centavos exactos                        |      $987.654.000 | 3 días | 3 días |   $2.202.468,42 |

    Esquema del escenario: Otra lectura: los intereses son los que rinde la tasa efectiva anual en esos días
      Cálculo: 360.000.000 × (1,2523 elevado a n/365, menos 1).

      Dado que se sigue la lectura «la tasa certificada se convierte a interés simple»
      Y una Operación Repo a <plazo> con un importe efectivo inicial de $360.000.000
      Y una tasa máxima legal de 25,23 % y una tasa de usura de 25,23 %
      Y un salario mínimo mensual de $1.750.905
      Cuando el Enajenante no entrega el Activo el lunes 2 de febrero de 2026
      Entonces los intereses se calculan por <plazo>
      Y debe <intereses> a los titulares de cuenta
      Y debe $17.509.050,00 a la Cámara
      Y debe pagar a más tardar el martes 3 de febrero de 2026

      Ejemplos:
        | motivo               | plazo  | intereses   |
        | Rinde 0,0616578666 % |  1 día | $221.968,32 |
        | Rinde 0,1233537501 % | 2 días | $444.073,50 |

  @numeral:1
  Regla: 1. La tasa es la máxima legal, «sin que exceda la tasa de usura»
    Se aplica la menor de las dos.

    Esquema del escenario: Se aplica la menor entre la tasa máxima legal y la de usura
      Cálculo: 1.200.000.000 × la tasa menor × días ÷ 360.

      Dada una Operación Repo a <plazo> con un importe efectivo inicial de $1.200.000.000
      Y una tasa máxima legal de <tasa legal> y una tasa de usura de 24,36 %
      Y un salario mínimo mensual de $1.750.905
      Cuando el Enajenante no entrega el Activo el miércoles 7 de enero de 2026
      Entonces los intereses se calculan por <días>
      Y debe <intereses> a los titulares de cuenta
      Y debe $17.509.050,00 a la Cámara
      Y debe pagar a más tardar el jueves 8 de enero de 2026

      Ejemplos:
        | motivo                                     | plazo  | tasa legal | días   | intereses     |
        | La legal es menor                          | 7 días |     22,5 % | 3 días | $2.250.000,00 |
        | La legal es mayor: rige la usura           | 7 días |    36,54 % | 3 días | $2.436.000,00 |
        | La usura también limita un repo corto      | 2 días |    36,54 % | 2 días | $1.624.000,00 |
        | La legal excede por una centésima          | 7 días |    24,37 % | 3 días | $2.436.000,00 |
        | La legal queda una diezmilésima por debajo | 7 días |  24,3599 % | 3 días | $2.435.990,00 |

  @numeral:1
  Regla: 1. Se paga a más tardar el «día hábil siguiente» al retardo
    El pago se hace en la Sesión de Liquidación Diaria. Los días de descanso que haya de por medio
    no aumentan los intereses.

    Lectura adoptada: este plazo, que el artículo fija en el numeral 1, vale también para la suma
    del numeral 2.

    Esquema del escenario: El pago salta los fines de semana y los festivos de Colombia
      Cálculo: 720.000.000 × 25 % × 1 ÷ 360; el pago, el primer día hábil posterior al retardo.

      Dada una Operación Repo a 1 día con un importe efectivo inicial de $720.000.000
      Y una tasa máxima legal de 25 % y una tasa de usura de 27 %
      Y un salario mínimo mensual de $1.750.905
      Cuando el Enajenante no entrega el Activo el <retardo>
      Entonces los intereses se calculan por 1 día
      Y debe $500.000,00 a los titulares de cuenta
      Y debe $17.509.050,00 a la Cámara
      Y debe pagar a más tardar el <pago>

      Ejemplos:
        | motivo                                     | retardo                           | pago                             |
        | De viernes a lunes                         | viernes 6 de febrero de 2026      | lunes 9 de febrero de 2026       |
        | Jueves y Viernes Santo                     | miércoles 1 de abril de 2026      | lunes 6 de abril de 2026         |
        | La Ascensión se traslada al lunes          | viernes 15 de mayo de 2026        | martes 19 de mayo de 2026        |
        | Un festivo de Estados Unidos es hábil aquí | miércoles 25 de noviembre de 2026 | jueves 26 de noviembre de 2026   |
        | El festivo del martes 8 de diciembre       | lunes 7 de diciembre de 2026      | miércoles 9 de diciembre de 2026 |
        | Fin de mes, y el 1 de mayo es festivo      | jueves 30 de abril de 2026        | lunes 4 de mayo de 2026          |
        | El 24 de diciembre es hábil                | miércoles 23 de diciembre de 2026 | jueves 24 de diciembre de 2026   |

    Esquema del escenario: El pago de un retardo de fin de año depende de la lectura
      Cálculo: 720.000.000 × 25 % × 3 ÷ 360. El 1 de enero es festivo.

      Dado que se sigue la lectura «<lectura>»
      Y una Operación Repo a 8 días con un importe efectivo inicial de $720.000.000
      Y una tasa máxima legal de 25 % y una tasa de usura de 27 %
      Y un salario mínimo mensual de $1.750.905
      Cuando el Enajenante no entrega el Activo el miércoles 30 de diciembre de 2026
      Entonces los intereses se calculan por 3 días
      Y debe $1.500.000,00 a los titulares de cuenta
      Y debe $17.509.050,00 a la Cámara
      Y debe pagar a más tardar el <pago>

      Ejemplos:
        | motivo            | pago                           | lectura              |
        | El 31 no es hábil | lunes 4 de enero de 2027       | cierre de fin de año |
        | El 31 es hábil    | jueves 31 de diciembre de 2026 | fin de año hábil     |

  @numeral:2
  Regla: 2. A la Cámara se le deben «diez (10) salarios mínimos»
    Es una suma fija por cada evento de retardo: no depende del importe, del plazo ni de la tasa.

    Esquema del escenario: La suma para la Cámara sigue al salario mínimo vigente
      Cálculo: 10 × el salario mínimo. Para los titulares, 90.000.000 × 20 % × 2 ÷ 360.

      Dada una Operación Repo a 2 días con un importe efectivo inicial de $90.000.000
      Y una tasa máxima legal de 20 % y una tasa de usura de 23 %
      Y un salario mínimo mensual de <salario>
      Cuando el Enajenante no entrega el Activo el <retardo>
      Entonces los intereses se calculan por 2 días
      Y debe $100.000,00 a los titulares de cuenta
      Y debe <diez salarios> a la Cámara
      Y debe pagar a más tardar el <pago>

      Ejemplos:
        | motivo          | salario    | retardo                         | diez salarios  | pago                               |
        | Salario de 2020 |   $877.803 | martes 15 de septiembre de 2020 |  $8.778.030,00 | miércoles 16 de septiembre de 2020 |
        | Salario de 2024 | $1.300.000 | miércoles 28 de febrero de 2024 | $13.000.000,00 | jueves 29 de febrero de 2024       |
        | Salario de 2025 | $1.423.500 | viernes 11 de julio de 2025     | $14.235.000,00 | lunes 14 de julio de 2025          |

  @numeral:inciso-final
  Regla: No pagar a tiempo «cualquiera de las consecuencias pecuniarias» lleva al incumplimiento
    Cada suma se mira por separado y debe pagarse completa.

    Lectura adoptada: lo pagado de más en una no cubre la otra.

    Esquema del escenario: El Miembro debe pagar completas las dos sumas
      Cálculo: se compara lo pagado con lo debido: $1.015.000,00 a los titulares y $17.509.050,00 a
      la Cámara.

      Dada una consecuencia pecuniaria de $1.015.000,00, por la que el Miembro pagó a tiempo <pago de los intereses>
      Y una consecuencia pecuniaria de $17.509.050,00, por la que el Miembro pagó a tiempo <pago de los diez salarios>
      Cuando vence el horario para pagar las consecuencias pecuniarias
      Entonces <decisión> el incumplimiento del Miembro Liquidador

      Ejemplos:
        | motivo                              | pago de los intereses | pago de los diez salarios | decisión      |
        | Paga ambas                          |         $1.015.000,00 |            $17.509.050,00 | no se declara |
        | No paga ninguna                     |                 $0,00 |                     $0,00 | se declara    |
        | Solo paga a la Cámara               |                 $0,00 |            $17.509.050,00 | se declara    |
        | Solo paga a los titulares           |         $1.015.000,00 |                     $0,00 | se declara    |
        | Falta un centavo para los titulares |         $1.014.999,99 |            $17.509.050,00 | se declara    |
        | Falta un centavo para la Cámara     |         $1.015.000,00 |            $17.509.049,99 | se declara    |
        | El exceso en una no cubre la otra   |         $1.065.000,00 |            $17.459.050,00 | se declara    |
        | Pagar de más no es incumplir        |         $1.015.000,01 |           $100.000.000,00 | no se declara |

    Esquema del escenario: Otra lectura: el exceso en una suma cubre lo que falta en la otra
      Cálculo: se deben 1.015.000 + 17.509.050 = 18.524.050, y se compara con el total pagado.

      Dado que se sigue la lectura «basta con que el total pagado alcance»
      Y una consecuencia pecuniaria de $1.015.000,00, por la que el Miembro pagó a tiempo $1.065.000,00
      Y una consecuencia pecuniaria de $17.509.050,00, por la que el Miembro pagó a tiempo <pago>
      Cuando vence el horario para pagar las consecuencias pecuniarias
      Entonces <decisión> el incumplimiento del Miembro Liquidador

      Ejemplos:
        | motivo                       | pago           | decisión      |
        | El total alcanza justo       | $17.459.050,00 | no se declara |
        | Al total le falta un centavo | $17.459.049,99 | se declara    |

  @numeral:entrega @numeral:2 @numeral:inciso-final
  Regla: La suma de los titulares llega a los afectados «Durante esta misma sesión»
    El artículo no dice cómo se reparte: vale cualquier reparto entre los afectados que sume lo
    cobrado. Los diez salarios mínimos se quedan en la Cámara. El horario es inventado, y el lunes
    23 de marzo es festivo.

    Antecedentes:
      Dado un retardo del viernes 20 de marzo de 2026 en una Operación Repo
      Y que el Miembro en retardo es Valores Bolívar
      Y que los Miembros afectados son Banco Andino; Banco Caribe
      Y que se deben $1.115.000 a los titulares y $17.509.050 a la Cámara
      Y el horario:
        | Sesión o etapa     | Inicio                                 | Cierre                                 |
        | Liquidación Diaria | martes 24 de marzo de 2026 a las 09:00 | martes 24 de marzo de 2026 a las 10:00 |

    Escenario: Lo cobrado se reparte entero entre los afectados
      Cálculo: 1.000.000 + 115.000 = 1.115.000.

      Dado el registro:
        | Momento                                | Hecho                                 | Respecto de     | Monto      |
        | martes 24 de marzo de 2026 a las 09:05 | cobro de la suma de los titulares     | Valores Bolívar |  1.115.000 |
        | martes 24 de marzo de 2026 a las 09:05 | cobro de la suma de la Cámara         | Valores Bolívar | 17.509.050 |
        | martes 24 de marzo de 2026 a las 09:30 | entrega de la consecuencia pecuniaria | Banco Andino    |  1.000.000 |
        | martes 24 de marzo de 2026 a las 10:00 | entrega de la consecuencia pecuniaria | Banco Caribe    |    115.000 |
      Cuando se revisa el registro de la consecuencia pecuniaria
      Entonces se cumplen todos los deberes

    Escenario: Se reparten también los diez salarios mínimos
      Cálculo: se entregan 1.115.000 + 17.509.050 = 18.624.050, y a los titulares corresponden
      1.115.000.

      Dado el registro:
        | Momento                                | Hecho                                 | Respecto de     | Monto      |
        | martes 24 de marzo de 2026 a las 09:05 | cobro de la suma de los titulares     | Valores Bolívar |  1.115.000 |
        | martes 24 de marzo de 2026 a las 09:05 | cobro de la suma de la Cámara         | Valores Bolívar | 17.509.050 |
        | martes 24 de marzo de 2026 a las 09:30 | entrega de la consecuencia pecuniaria | Banco Andino    | 18.624.050 |
      Cuando se revisa el registro de la consecuencia pecuniaria
      Entonces se desatienden estos deberes:
        | Deber                                  | Fecha                      | Artículo |
        | entregar solo la suma de los titulares | martes 24 de marzo de 2026 |  4.6.1.1 |

    Escenario: Una parte va a un Miembro que no fue afectado
      Cálculo: los afectados reciben 1.000.000 de 1.115.000; el resto va a otro.

      Dado el registro:
        | Momento                                | Hecho                                 | Respecto de     | Monto      |
        | martes 24 de marzo de 2026 a las 09:05 | cobro de la suma de los titulares     | Valores Bolívar |  1.115.000 |
        | martes 24 de marzo de 2026 a las 09:05 | cobro de la suma de la Cámara         | Valores Bolívar | 17.509.050 |
        | martes 24 de marzo de 2026 a las 09:30 | entrega de la consecuencia pecuniaria | Banco Andino    |  1.000.000 |
        | martes 24 de marzo de 2026 a las 09:30 | entrega de la consecuencia pecuniaria | Banco Llanero   |    115.000 |
      Cuando se revisa el registro de la consecuencia pecuniaria
      Entonces se desatienden estos deberes:
        | Deber                                  | Respecto de   | Fecha                      | Artículo |
        | entregar lo cobrado en la misma sesión |               | martes 24 de marzo de 2026 |  4.6.1.1 |
        | entregar solo a los afectados          | Banco Llanero | martes 24 de marzo de 2026 |  4.6.1.1 |

    Escenario: La suma de la Cámara se paga tarde y no se declara el incumplimiento
      Cálculo: las 10:01 son después de la sesión.

      Dado el registro:
        | Momento                                | Hecho                                 | Respecto de     | Monto      |
        | martes 24 de marzo de 2026 a las 09:05 | cobro de la suma de los titulares     | Valores Bolívar |  1.115.000 |
        | martes 24 de marzo de 2026 a las 09:30 | entrega de la consecuencia pecuniaria | Banco Andino    |  1.115.000 |
        | martes 24 de marzo de 2026 a las 10:01 | cobro de la suma de la Cámara         | Valores Bolívar | 17.509.050 |
      Cuando se revisa el registro de la consecuencia pecuniaria
      Entonces se desatienden estos deberes:
        | Deber                      | Respecto de     | Fecha                      | Artículo |
        | declarar el incumplimiento | Valores Bolívar | martes 24 de marzo de 2026 |  4.6.1.1 |

    Escenario: Se declara el incumplimiento de un Miembro distinto del que no pagó
      Cálculo: no se cobra nada a Valores Bolívar, y la declaración recae sobre Banco Llanero.

      Dado el registro:
        | Momento                                | Hecho                         | Respecto de   |
        | martes 24 de marzo de 2026 a las 11:00 | declaración de incumplimiento | Banco Llanero |
      Cuando se revisa el registro de la consecuencia pecuniaria
      Entonces se desatienden estos deberes:
        | Deber                      | Respecto de     | Fecha                      | Artículo |
        | declarar el incumplimiento | Valores Bolívar | martes 24 de marzo de 2026 |  4.6.1.1 |

  @numeral:1 @numeral:2
  Regla: Comprobaciones informáticas
    No añaden nada al artículo: buscan errores de programación al aplicar las reglas anteriores.

    @software
    Esquema del escenario: Un repo de cientos de billones
      Cálculo: importe × 26,76 % × días ÷ 360.

      Dada una Operación Repo a <plazo> con un importe efectivo inicial de <importe>
      Y una tasa máxima legal de 26,76 % y una tasa de usura de 26,76 %
      Y un salario mínimo mensual de $1.750.905
      Cuando el Enajenante no entrega el Activo el martes 21 de abril de 2026
      Entonces los intereses se calculan por <días>
      Y debe <intereses> a los titulares de cuenta
      Y debe $17.509.050,00 a la Cámara
      Y debe pagar a más tardar el miércoles 22 de abril de 2026

      Ejemplos:
        | motivo                          | importe              | plazo  | días   | intereses             |
        | Cientos de billones, al centavo | $900.000.000.001.000 | 3 días | 3 días | $2.007.000.000.002,23 |

    @software
    Esquema del escenario: Las tasas se comparan como números
      Cálculo: 1.200.000.000 × la tasa menor × días ÷ 360.

      Dada una Operación Repo a <plazo> con un importe efectivo inicial de $1.200.000.000
      Y una tasa máxima legal de <tasa legal> y una tasa de usura de 24,36 %
      Y un salario mínimo mensual de $1.750.905
      Cuando el Enajenante no entrega el Activo el miércoles 7 de enero de 2026
      Entonces los intereses se calculan por <días>
      Y debe <intereses> a los titulares de cuenta
      Y debe $17.509.050,00 a la Cámara
      Y debe pagar a más tardar el jueves 8 de enero de 2026

      Ejemplos:
        | motivo                                        | plazo  | tasa legal | días   | intereses   |
        | Una tasa de un dígito es menor que una de dos | 7 días |      9,5 % | 3 días | $950.000,00 |

    @software
    Escenario: Rige la tasa de usura informada, y no otra del mismo mes
      Cálculo: 1.200.000.000 × 24 % × 3 ÷ 360. La tasa es inventada.

      Dada una Operación Repo a 7 días con un importe efectivo inicial de $1.200.000.000
      Y una tasa máxima legal de 30 % y una tasa de usura de 24 %
      Y un salario mínimo mensual de $1.750.905
      Cuando el Enajenante no entrega el Activo el martes 17 de febrero de 2026
      Entonces los intereses se calculan por 3 días
      Y debe $2.400.000,00 a los titulares de cuenta
      Y debe $17.509.050,00 a la Cámara
      Y debe pagar a más tardar el miércoles 18 de febrero de 2026

    @software
    Escenario: La tasa de usura se aplica con todos sus decimales, por alta que sea
      Cálculo: 1.200.000.000 × 47,0875 % × 3 ÷ 360.

      Dada una Operación Repo a 7 días con un importe efectivo inicial de $1.200.000.000
      Y una tasa máxima legal de 50 % y una tasa de usura de 47,0875 %
      Y un salario mínimo mensual de $1.160.000
      Cuando el Enajenante no entrega el Activo el martes 18 de abril de 2023
      Entonces los intereses se calculan por 3 días
      Y debe $4.708.750,00 a los titulares de cuenta
      Y debe $11.600.000,00 a la Cámara
      Y debe pagar a más tardar el miércoles 19 de abril de 2023

    @software
    Esquema del escenario: El pago ante el festivo de julio
      Cálculo: 720.000.000 × 25 % × 1 ÷ 360; el pago, el primer día hábil posterior al retardo.

      Dada una Operación Repo a 1 día con un importe efectivo inicial de $720.000.000
      Y una tasa máxima legal de 25 % y una tasa de usura de 27 %
      Y un salario mínimo mensual de $1.750.905
      Cuando el Enajenante no entrega el Activo el <retardo>
      Entonces los intereses se calculan por 1 día
      Y debe $500.000,00 a los titulares de cuenta
      Y debe $17.509.050,00 a la Cámara
      Y debe pagar a más tardar el <pago>

      Ejemplos:
        | motivo                                     | retardo                     | pago                       |
        | El lunes 13 de julio es festivo desde 2026 | viernes 10 de julio de 2026 | martes 14 de julio de 2026 |

    @software
    Esquema del escenario: Rige el salario mínimo informado
      Cálculo: 10 × el salario mínimo. Para los titulares, 90.000.000 × 20 % × 2 ÷ 360.

      Dada una Operación Repo a 2 días con un importe efectivo inicial de $90.000.000
      Y una tasa máxima legal de 20 % y una tasa de usura de 23 %
      Y un salario mínimo mensual de <salario>
      Cuando el Enajenante no entrega el Activo el <retardo>
      Entonces los intereses se calculan por 2 días
      Y debe $100.000,00 a los titulares de cuenta
      Y debe <diez salarios> a la Cámara
      Y debe pagar a más tardar el <pago>

      Ejemplos:
        | motivo                                         | salario       | retardo                   | diez salarios  | pago                         |
        | Salario inventado para 2026: rige el informado |    $1.800.000 | martes 3 de marzo de 2026 | $18.000.000,00 | miércoles 4 de marzo de 2026 |
        | Salario inventado para 2027, con centavos      | $1.900.000,55 | martes 2 de marzo de 2027 | $19.000.005,50 | miércoles 3 de marzo de 2027 |

    @software
    Escenario: La conversión de una tasa mayor que 100 %
      Cálculo: 360.000.000 × (2,5 elevado a 1/365, menos 1).

      Dado que se sigue la lectura «la tasa certificada se convierte a interés simple»
      Y una Operación Repo a 1 día con un importe efectivo inicial de $360.000.000
      Y una tasa máxima legal de 150 % y una tasa de usura de 150 %
      Y un salario mínimo mensual de $1.750.905
      Cuando el Enajenante no entrega el Activo el lunes 2 de febrero de 2026
      Entonces debe $904.874,12 a los titulares de cuenta
