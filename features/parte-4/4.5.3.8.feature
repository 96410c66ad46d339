# language: es
@articulo:4.5.3.8
Característica: Artículo 4.5.3.8 · Aportación de cada Miembro y tamaño mínimo del Fondo de Garantía Colectiva
  El importe del Fondo sale del artículo 1.6.2.9, que no tenemos: aquí es un dato, igual que el
  riesgo de cada Miembro. Los Miembros y esas cifras son inventados; las Aportaciones Mínimas son
  las del artículo 4.5.3.7.

  El artículo no ordena redondear. Un resultado con fracciones de centavo se muestra al centavo más
  cercano, y los totales se suman antes de redondear.

  @numeral:inciso-1
  Regla: Cada Miembro aporta «el mayor valor» entre su Aportación Mínima y su parte proporcional
    Su parte resulta de una «distribución proporcional»: Fondo × riesgo del Miembro ÷ riesgo de
    todos.

    Lectura adoptada: lo que un Miembro paga de más por su Aportación Mínima no se les descuenta a
    los otros, de modo que las aportaciones pueden sumar más que el Fondo.

    Escenario: Si todas las partes proporcionales superan la Aportación Mínima, se reparte exactamente el Fondo
      Cálculo: 30 %, 50 % y 20 % de 30.000 millones.

      Dado un Fondo de Garantía Colectiva calculado en $30.000.000.000
      Y los Miembros Liquidadores y su riesgo:
        | Miembro Liquidador | Modalidad  | Riesgo          |
        | Alfa               | General    | $12.000.000.000 |
        | Beta               | General    | $20.000.000.000 |
        | Gamma              | Individual |  $8.000.000.000 |
      Cuando la Cámara fija las aportaciones el viernes 10 de julio de 2026
      Entonces cada Miembro Liquidador aporta:
        | Miembro Liquidador | Aportación         |
        | Alfa               |  $9.000.000.000,00 |
        | Beta               | $15.000.000.000,00 |
        | Gamma              |  $6.000.000.000,00 |
      Y las aportaciones suman $30.000.000.000,00
      Y el tamaño mínimo publicado es de $20.700.000.000,00

    Escenario: La Aportación Mínima de unos no rebaja la parte proporcional de los otros
      Cálculo: 60 %, 1 %, 36 % y 3 % de 25.000 millones dan 15.000, 250, 9.000 y 750 millones. Beta
      sube a 1.240 y Delta a 1.680; Alfa y Gamma no cambian.

      Dado un Fondo de Garantía Colectiva calculado en $25.000.000.000
      Y los Miembros Liquidadores y su riesgo:
        | Miembro Liquidador | Modalidad  | Riesgo         |
        | Alfa               | General    | $6.000.000.000 |
        | Beta               | Individual |   $100.000.000 |
        | Gamma              | Individual | $3.600.000.000 |
        | Delta              | General    |   $300.000.000 |
      Cuando la Cámara fija las aportaciones el lunes 2 de febrero de 2026
      Entonces cada Miembro Liquidador aporta:
        | Miembro Liquidador | Aportación         |
        | Alfa               | $15.000.000.000,00 |
        | Beta               |  $1.240.000.000,00 |
        | Gamma              |  $9.000.000.000,00 |
        | Delta              |  $1.680.000.000,00 |
      Y las aportaciones suman $26.920.000.000,00
      Y el tamaño mínimo publicado es de $20.700.000.000,00

    Esquema del escenario: Otra lectura: lo que unos aportan de más se descuenta a los otros
      Cálculo: a Gamma le tocarían 250 millones y sube a 1.680. Quedan 23.320 millones para Alfa y
      Beta. Si con ese reparto Beta no llega a 1.240 millones, sube también, y Alfa aporta el resto.

      Dado que se sigue la lectura «el exceso sobre la parte proporcional se descuenta a los demás»
      Y un Fondo de Garantía Colectiva calculado en $25.000.000.000
      Y los Miembros Liquidadores y su riesgo:
        | Miembro Liquidador | Modalidad  | Riesgo           |
        | Alfa               | General    | <riesgo de Alfa> |
        | Beta               | Individual | <riesgo de Beta> |
        | Gamma              | General    | $100.000.000     |
      Cuando la Cámara fija las aportaciones el lunes 2 de febrero de 2026
      Entonces cada Miembro Liquidador aporta:
        | Miembro Liquidador | Aportación        |
        | Alfa               | <aporta Alfa>     |
        | Beta               | <aporta Beta>     |
        | Gamma              | $1.680.000.000,00 |
      Y las aportaciones suman $25.000.000.000,00
      Y el tamaño mínimo publicado es de $20.700.000.000,00

      Ejemplos:
        | motivo                               | riesgo de Alfa | riesgo de Beta | aporta Alfa        | aporta Beta       |
        | Un reparto: dos tercios y un tercio  | $6.600.000.000 | $3.300.000.000 | $15.546.666.666,67 | $7.773.333.333,33 |
        | Dos repartos: Beta cae a 5/99 de eso | $9.400.000.000 |   $500.000.000 | $22.080.000.000,00 | $1.240.000.000,00 |

    Escenario: La participación en el riesgo no se redondea
      Cálculo: 1/7, 2/7 y 4/7 de 21.000 millones. Con 14,29 %, Alfa aportaría $900.000 de más.

      Dado un Fondo de Garantía Colectiva calculado en $21.000.000.000
      Y los Miembros Liquidadores y su riesgo:
        | Miembro Liquidador | Modalidad  | Riesgo         |
        | Alfa               | Individual | $1.500.000.000 |
        | Beta               | General    | $3.000.000.000 |
        | Gamma              | General    | $6.000.000.000 |
      Cuando la Cámara fija las aportaciones el viernes 10 de julio de 2026
      Entonces cada Miembro Liquidador aporta:
        | Miembro Liquidador | Aportación         |
        | Alfa               |  $3.000.000.000,00 |
        | Beta               |  $6.000.000.000,00 |
        | Gamma              | $12.000.000.000,00 |
      Y las aportaciones suman $21.000.000.000,00
      Y el tamaño mínimo publicado es de $20.700.000.000,00

    Escenario: Riesgos iguales dan partes proporcionales iguales, aunque la división no sea exacta
      Cálculo: 25.000 millones ÷ 3 para cada uno, cualquiera que sea su modalidad. Las tres partes
      proporcionales exactas suman el Fondo.

      Dado un Fondo de Garantía Colectiva calculado en $25.000.000.000
      Y los Miembros Liquidadores y su riesgo:
        | Miembro Liquidador | Modalidad  | Riesgo         |
        | Alfa               | Individual | $7.000.000.000 |
        | Beta               | General    | $7.000.000.000 |
        | Gamma              | Individual | $7.000.000.000 |
      Cuando la Cámara fija las aportaciones el viernes 10 de julio de 2026
      Entonces cada Miembro Liquidador aporta:
        | Miembro Liquidador | Aportación        |
        | Alfa               | $8.333.333.333,33 |
        | Beta               | $8.333.333.333,33 |
        | Gamma              | $8.333.333.333,33 |
      Y las aportaciones suman $25.000.000.000,00
      Y el tamaño mínimo publicado es de $20.700.000.000,00

    Escenario: Los centavos del Fondo y de los riesgos cuentan
      Cálculo: los riesgos suman $10.000.000.000; cada parte proporcional es 23.456.789.012,34 ×
      riesgo ÷ 10.000.000.000.

      Dado un Fondo de Garantía Colectiva calculado en $23.456.789.012,34
      Y los Miembros Liquidadores y su riesgo:
        | Miembro Liquidador | Modalidad  | Riesgo            |
        | Alfa               | General    | $5.432.109.876,55 |
        | Beta               | Individual | $1.234.567.890,12 |
        | Gamma              | General    | $3.333.322.233,33 |
      Cuando la Cámara fija las aportaciones el martes 15 de septiembre de 2026
      Entonces cada Miembro Liquidador aporta:
        | Miembro Liquidador | Aportación         |
        | Alfa               | $12.741.985.526,61 |
        | Beta               |  $2.895.899.852,00 |
        | Gamma              |  $7.818.903.633,74 |
      Y las aportaciones suman $23.456.789.012,34
      Y el tamaño mínimo publicado es de $20.700.000.000,00

    Escenario: Un único Miembro aporta todo el Fondo
      Cálculo: su participación es del 100 %, por pequeño que sea su riesgo.

      Dado un Fondo de Garantía Colectiva calculado en $20.700.000.000,01
      Y los Miembros Liquidadores y su riesgo:
        | Miembro Liquidador | Modalidad  | Riesgo |
        | Alfa               | Individual |  $0,50 |
      Cuando la Cámara fija las aportaciones el viernes 10 de julio de 2026
      Entonces cada Miembro Liquidador aporta:
        | Miembro Liquidador | Aportación         |
        | Alfa               | $20.700.000.000,01 |
      Y las aportaciones suman $20.700.000.000,01
      Y el tamaño mínimo publicado es de $20.700.000.000,00

  @numeral:inciso-2
  Regla: La fórmula del tamaño mínimo toma los dos mayores riesgos, o las Aportaciones Mínimas si suman más
    Desde el segundo año se comparan el «valor promedio mensual» de los
    «dos (2) Miembros Liquidadores» con más riesgo en el año anterior y la
    «suma de todas las aportaciones mínimas». La fórmula da la cifra mayor.

    Estos escenarios muestran lo que da la fórmula con riesgos inventados, no el tamaño vigente: el
    de 2026 lo fija el inciso siguiente.

    Pregunta abierta: el texto no dice si los dos se escogen mes a mes o por su promedio del año, ni
    si sus riesgos se suman o se promedian. De ahí salen cuatro lecturas; un sistema es conforme si
    sigue siempre la misma.

    Esquema del escenario: Los dos Miembros de mayor riesgo cambian durante el año
      Cálculo: se suman las dos cifras mayores de cada mes, o las doce cifras de los dos Miembros
      con mayor promedio; se divide entre 12 meses, o entre 24 si además se promedian los dos. Gamma
      tiene el mes más alto, pero no uno de los dos mayores promedios. Las Aportaciones Mínimas
      suman 2 × 1.680 + 2 × 1.240 millones.

      Dado que se sigue la lectura «<lectura>»
      Y los Miembros Liquidadores del Segmento:
        | Miembro Liquidador | Modalidad  |
        | Alfa               | Individual |
        | Beta               | General    |
        | Gamma              | Individual |
        | Delta              | General    |
      Y el Riesgo en Situación de Estrés de cada uno en el año anterior:
        | Mes                | Alfa            | Beta            | Gamma           | Delta           |
        | enero de 2025      |  $2.100.000.000 | $12.000.000.000 |  $4.000.000.000 |  $9.500.000.000 |
        | febrero de 2025    |  $2.400.000.000 | $13.500.000.000 |  $3.800.000.000 |  $9.800.000.000 |
        | marzo de 2025      |  $1.900.000.000 | $11.800.000.000 | $21.000.000.000 | $10.400.000.000 |
        | abril de 2025      |  $2.600.000.000 | $12.600.000.000 |  $4.400.000.000 |  $8.700.000.000 |
        | mayo de 2025       |  $9.900.000.000 |  $9.400.000.000 |  $4.100.000.000 | $11.200.000.000 |
        | junio de 2025      |  $2.200.000.000 | $14.100.000.000 |  $3.900.000.000 |  $9.100.000.000 |
        | julio de 2025      |  $2.300.000.000 | $13.200.000.000 |  $4.600.000.000 |  $9.900.000.000 |
        | agosto de 2025     |  $2.000.000.000 | $12.900.000.000 | $10.800.000.000 |  $8.300.000.000 |
        | septiembre de 2025 |  $2.500.000.000 | $11.500.000.000 |  $4.200.000.000 | $10.600.000.000 |
        | octubre de 2025    |  $2.700.000.000 | $13.800.000.000 |  $3.700.000.000 |  $9.400.000.000 |
        | noviembre de 2025  |  $2.400.000.000 | $14.400.000.000 |  $4.500.000.000 |  $9.700.000.000 |
        | diciembre de 2025  | $11.000.000.000 | $10.200.000.000 |  $4.300.000.000 |  $7.800.000.000 |
      Cuando la Cámara revisa el tamaño mínimo del Fondo el miércoles 21 de enero de 2026
      Entonces el valor promedio de los dos mayores riesgos es de <promedio>
      Y las aportaciones mínimas suman $5.840.000.000,00
      Y el cálculo da un tamaño mínimo de <tamaño>

      Ejemplos:
        | motivo                              | lectura                                    | promedio           | tamaño             |
        | $280.600.000.000 ÷ 12               | suma de los dos mayores de cada mes        | $23.383.333.333,33 | $23.383.333.333,33 |
        | Beta y Delta: $263.800.000.000 ÷ 12 | suma de los dos mayores promedios anuales  | $21.983.333.333,33 | $21.983.333.333,33 |
        | $280.600.000.000 ÷ 24               | media de los dos mayores de cada mes       | $11.691.666.666,67 | $11.691.666.666,67 |
        | Beta y Delta: $263.800.000.000 ÷ 24 | media de los dos mayores promedios anuales | $10.991.666.666,67 | $10.991.666.666,67 |

    Esquema del escenario: Con riesgos bajos la fórmula da la suma de las Aportaciones Mínimas
      Cálculo: ninguna lectura alcanza las Aportaciones Mínimas, que cuentan para todos los
      Miembros, incluso para Épsilon, que no tuvo riesgo. Las Aportaciones Mínimas suman 2 × 1.680 +
      3 × 1.240 millones.

      Dado que se sigue la lectura «<lectura>»
      Y los Miembros Liquidadores del Segmento:
        | Miembro Liquidador | Modalidad  |
        | Alfa               | General    |
        | Beta               | Individual |
        | Gamma              | Individual |
        | Delta              | General    |
        | Épsilon            | Individual |
      Y el Riesgo en Situación de Estrés de cada uno en el año anterior:
        | Mes                | Alfa           | Beta           | Gamma        | Delta          | Épsilon |
        | enero de 2025      |   $900.000.000 |   $700.000.000 | $300.000.000 |   $150.000.000 |      $0 |
        | febrero de 2025    | $1.100.000.000 |   $650.000.000 | $320.000.000 |   $160.000.000 |      $0 |
        | marzo de 2025      |   $950.000.000 | $1.250.000.000 | $310.000.000 |   $140.000.000 |      $0 |
        | abril de 2025      | $1.200.000.000 |   $720.000.000 | $290.000.000 |   $170.000.000 |      $0 |
        | mayo de 2025       | $1.000.000.000 |   $680.000.000 | $850.000.000 |   $150.000.000 |      $0 |
        | junio de 2025      | $1.050.000.000 |   $710.000.000 | $330.000.000 |   $180.000.000 |      $0 |
        | julio de 2025      |   $980.000.000 |   $690.000.000 | $340.000.000 |   $160.000.000 |      $0 |
        | agosto de 2025     | $1.150.000.000 |   $730.000.000 | $300.000.000 |   $150.000.000 |      $0 |
        | septiembre de 2025 | $1.020.000.000 |   $640.000.000 | $280.000.000 |   $140.000.000 |      $0 |
        | octubre de 2025    |   $990.000.000 |   $760.000.000 | $310.000.000 | $1.400.000.000 |      $0 |
        | noviembre de 2025  | $1.080.000.000 |   $700.000.000 | $350.000.000 |   $170.000.000 |      $0 |
        | diciembre de 2025  | $1.300.000.000 |   $670.000.000 | $360.000.000 |   $160.000.000 |      $0 |
      Cuando la Cámara revisa el tamaño mínimo del Fondo el lunes 1 de junio de 2026
      Entonces el valor promedio de los dos mayores riesgos es de <promedio>
      Y las aportaciones mínimas suman $7.080.000.000,00
      Y el cálculo da un tamaño mínimo de <tamaño>

      Ejemplos:
        | motivo                            | lectura                                    | promedio          | tamaño            |
        | $22.430.000.000 ÷ 12              | suma de los dos mayores de cada mes        | $1.869.166.666,67 | $7.080.000.000,00 |
        | Alfa y Beta: $21.620.000.000 ÷ 12 | suma de los dos mayores promedios anuales  | $1.801.666.666,67 | $7.080.000.000,00 |
        | $22.430.000.000 ÷ 24              | media de los dos mayores de cada mes       |   $934.583.333,33 | $7.080.000.000,00 |
        | Alfa y Beta: $21.620.000.000 ÷ 24 | media de los dos mayores promedios anuales |   $900.833.333,33 | $7.080.000.000,00 |

    Esquema del escenario: Dos Miembros empatados en el primer lugar cuentan ambos
      Cálculo: Alfa y Gamma empatan cada mes y son los dos mayores. Los meses sin riesgo entran en
      el promedio. Al sumar los dos se superan las Aportaciones Mínimas; al promediarlos, no. Las
      Aportaciones Mínimas suman 2 × 1.680 + 1 × 1.240 millones.

      Dado que se sigue la lectura «<lectura>»
      Y los Miembros Liquidadores del Segmento:
        | Miembro Liquidador | Modalidad  |
        | Alfa               | General    |
        | Beta               | Individual |
        | Gamma              | General    |
      Y el Riesgo en Situación de Estrés de cada uno en el año anterior:
        | Mes                | Alfa           | Beta           | Gamma          |
        | enero de 2025      |             $0 |             $0 |             $0 |
        | febrero de 2025    |             $0 |             $0 |             $0 |
        | marzo de 2025      | $4.200.000.000 | $1.000.000.000 | $4.200.000.000 |
        | abril de 2025      | $4.200.000.000 | $1.200.000.000 | $4.200.000.000 |
        | mayo de 2025       | $4.800.000.000 |   $900.000.000 | $4.800.000.000 |
        | junio de 2025      | $4.200.000.000 | $1.100.000.000 | $4.200.000.000 |
        | julio de 2025      | $4.500.000.000 | $1.000.000.000 | $4.500.000.000 |
        | agosto de 2025     | $4.200.000.000 | $1.300.000.000 | $4.200.000.000 |
        | septiembre de 2025 | $3.900.000.000 |   $800.000.000 | $3.900.000.000 |
        | octubre de 2025    | $4.200.000.000 | $1.000.000.000 | $4.200.000.000 |
        | noviembre de 2025  | $5.100.000.000 | $1.200.000.000 | $5.100.000.000 |
        | diciembre de 2025  | $4.200.000.000 | $1.100.000.000 | $4.200.000.000 |
      Cuando la Cámara revisa el tamaño mínimo del Fondo el miércoles 21 de enero de 2026
      Entonces el valor promedio de los dos mayores riesgos es de <promedio>
      Y las aportaciones mínimas suman $4.600.000.000,00
      Y el cálculo da un tamaño mínimo de <tamaño>

      Ejemplos:
        | motivo                             | lectura                                    | promedio          | tamaño            |
        | $87.000.000.000 ÷ 12               | suma de los dos mayores de cada mes        | $7.250.000.000,00 | $7.250.000.000,00 |
        | Alfa y Gamma: $87.000.000.000 ÷ 12 | suma de los dos mayores promedios anuales  | $7.250.000.000,00 | $7.250.000.000,00 |
        | $87.000.000.000 ÷ 24               | media de los dos mayores de cada mes       | $3.625.000.000,00 | $4.600.000.000,00 |
        | Alfa y Gamma: $87.000.000.000 ÷ 24 | media de los dos mayores promedios anuales | $3.625.000.000,00 | $4.600.000.000,00 |

  @numeral:inciso-3
  Regla: El tamaño mínimo «para el año 2026» es de «$20.700.000.000»
    Lectura adoptada: la cifra vale del 21 de enero de 2026, cuando entró a regir la última reforma
    del artículo, al 31 de diciembre. No tenemos la de otras fechas.

    Pregunta abierta: el texto no dice qué rige si la fórmula da otra cifra. Se admite tomar la
    fórmula, la cifra fijada o la mayor de las dos.

    Esquema del escenario: La cifra publicada es la misma durante toda su vigencia
      Cálculo: el Fondo calculado es justo el mínimo publicado. A Alfa le toca el 95 %; a Beta y a
      Gamma, el 2,5 %, 517,5 millones, y suben a su Aportación Mínima.

      Dado un Fondo de Garantía Colectiva calculado en $20.700.000.000
      Y los Miembros Liquidadores y su riesgo:
        | Miembro Liquidador | Modalidad  | Riesgo          |
        | Alfa               | General    | $38.000.000.000 |
        | Beta               | Individual |  $1.000.000.000 |
        | Gamma              | General    |  $1.000.000.000 |
      Cuando la Cámara fija las aportaciones el <fecha>
      Entonces cada Miembro Liquidador aporta:
        | Miembro Liquidador | Aportación         |
        | Alfa               | $19.665.000.000,00 |
        | Beta               |  $1.240.000.000,00 |
        | Gamma              |  $1.680.000.000,00 |
      Y las aportaciones suman $22.585.000.000,00
      Y el tamaño mínimo publicado es de $20.700.000.000,00

      Ejemplos:
        | motivo                 | fecha                          |
        | Primer día de vigencia | miércoles 21 de enero de 2026  |
        | Último día del año     | jueves 31 de diciembre de 2026 |

    Esquema del escenario: Si la fórmula da otra cifra, el tamaño depende de la lectura
      Cálculo: la fórmula da el riesgo de Alfa más los 6.000 millones de Beta, y se compara con los
      20.700 millones que fija el artículo.

      Dado que se sigue la lectura «suma de los dos mayores de cada mes»
      Y que se sigue la lectura «el tamaño mínimo <lectura>»
      Y los Miembros Liquidadores del Segmento:
        | Miembro Liquidador | Modalidad  |
        | Alfa               | General    |
        | Beta               | Individual |
      Y el Riesgo en Situación de Estrés de cada uno en el año anterior:
        | Mes                | Alfa   | Beta           |
        | enero de 2025      | <Alfa> | $6.000.000.000 |
        | febrero de 2025    | <Alfa> | $6.000.000.000 |
        | marzo de 2025      | <Alfa> | $6.000.000.000 |
        | abril de 2025      | <Alfa> | $6.000.000.000 |
        | mayo de 2025       | <Alfa> | $6.000.000.000 |
        | junio de 2025      | <Alfa> | $6.000.000.000 |
        | julio de 2025      | <Alfa> | $6.000.000.000 |
        | agosto de 2025     | <Alfa> | $6.000.000.000 |
        | septiembre de 2025 | <Alfa> | $6.000.000.000 |
        | octubre de 2025    | <Alfa> | $6.000.000.000 |
        | noviembre de 2025  | <Alfa> | $6.000.000.000 |
        | diciembre de 2025  | <Alfa> | $6.000.000.000 |
      Cuando la Cámara revisa el tamaño mínimo del Fondo el miércoles 21 de enero de 2026
      Entonces el valor promedio de los dos mayores riesgos es de <fórmula>
      Y las aportaciones mínimas suman $2.920.000.000,00
      Y el cálculo da un tamaño mínimo de <tamaño>

      Ejemplos:
        | motivo                          | lectura                                   | Alfa            | fórmula            | tamaño             |
        | La fórmula da menos y prevalece | es el que da la fórmula                   |  $9.000.000.000 | $15.000.000.000,00 | $15.000.000.000,00 |
        | Da menos y se eleva             | nunca baja de la cifra fijada para el año |  $9.000.000.000 | $15.000.000.000,00 | $20.700.000.000,00 |
        | Da más y prevalece              | nunca baja de la cifra fijada para el año | $18.000.000.000 | $24.000.000.000,00 | $24.000.000.000,00 |
        | Da menos y no cuenta            | es la cifra fijada para el año            |  $9.000.000.000 | $15.000.000.000,00 | $20.700.000.000,00 |
        | Da más y no cuenta              | es la cifra fijada para el año            | $18.000.000.000 | $24.000.000.000,00 | $20.700.000.000,00 |

  @numeral:inciso-1 @numeral:inciso-2
  Regla: Comprobaciones informáticas
    No añaden nada al artículo: buscan errores de programación al aplicar las reglas anteriores.

    @software
    Escenario: Miembros de nombre parecido aportan por separado
      Cálculo: 70 %, 28 % y 2 % de 25.000 millones; la última parte proporcional sube a la
      Aportación Mínima. Una tilde o las mayúsculas bastan para distinguirlos.

      Dado un Fondo de Garantía Colectiva calculado en $25.000.000.000
      Y los Miembros Liquidadores y su riesgo:
        | Miembro Liquidador | Modalidad  | Riesgo         |
        | Banco Peña         | General    | $7.000.000.000 |
        | Banco Pena         | General    | $2.800.000.000 |
        | BANCO PEÑA         | Individual |   $200.000.000 |
      Cuando la Cámara fija las aportaciones el viernes 10 de julio de 2026
      Entonces cada Miembro Liquidador aporta:
        | Miembro Liquidador | Aportación         |
        | Banco Peña         | $17.500.000.000,00 |
        | Banco Pena         |  $7.000.000.000,00 |
        | BANCO PEÑA         |  $1.240.000.000,00 |
      Y las aportaciones suman $25.740.000.000,00
      Y el tamaño mínimo publicado es de $20.700.000.000,00

    @software
    Escenario: En billones no se pierde un centavo
      Cálculo: 1/4 y 3/4 de 9.000.000.000.000,04.

      Dado un Fondo de Garantía Colectiva calculado en $9.000.000.000.000,04
      Y los Miembros Liquidadores y su riesgo:
        | Miembro Liquidador | Modalidad  | Riesgo               |
        | Alfa               | Individual | $100.000.000.000.000 |
        | Beta               | General    | $300.000.000.000.000 |
      Cuando la Cámara fija las aportaciones el viernes 10 de julio de 2026
      Entonces cada Miembro Liquidador aporta:
        | Miembro Liquidador | Aportación            |
        | Alfa               | $2.250.000.000.000,01 |
        | Beta               | $6.750.000.000.000,03 |
      Y las aportaciones suman $9.000.000.000.000,04
      Y el tamaño mínimo publicado es de $20.700.000.000,00

    @software
    Escenario: En un Segmento de 25 Miembros cuenta el riesgo de todos
      Cálculo: los riesgos suman 325.000 millones y el Fondo es la quinta parte: cada parte
      proporcional es el 20 % del riesgo, y sube a la Aportación Mínima si no la alcanza.

      Dado un Fondo de Garantía Colectiva calculado en $65.000.000.000
      Y los Miembros Liquidadores y su riesgo:
        | Miembro Liquidador | Modalidad  | Riesgo          |
        | Miembro 1          | General    |  $7.000.000.000 |
        | Miembro 2          | Individual |  $1.000.000.000 |
        | Miembro 3          | Individual | $12.000.000.000 |
        | Miembro 4          | Individual |  $3.000.000.000 |
        | Miembro 5          | General    | $25.000.000.000 |
        | Miembro 6          | Individual |  $9.000.000.000 |
        | Miembro 7          | Individual |  $2.000.000.000 |
        | Miembro 8          | Individual | $18.000.000.000 |
        | Miembro 9          | General    |  $5.000.000.000 |
        | Miembro 10         | Individual | $14.000.000.000 |
        | Miembro 11         | Individual | $22.000.000.000 |
        | Miembro 12         | Individual |  $4.000.000.000 |
        | Miembro 13         | General    | $11.000.000.000 |
        | Miembro 14         | Individual | $16.000.000.000 |
        | Miembro 15         | Individual |  $6.000.000.000 |
        | Miembro 16         | Individual | $20.000.000.000 |
        | Miembro 17         | General    |  $8.000.000.000 |
        | Miembro 18         | Individual | $24.000.000.000 |
        | Miembro 19         | Individual | $10.000.000.000 |
        | Miembro 20         | Individual | $13.000.000.000 |
        | Miembro 21         | General    | $15.000.000.000 |
        | Miembro 22         | Individual | $17.000.000.000 |
        | Miembro 23         | Individual | $19.000.000.000 |
        | Miembro 24         | Individual | $21.000.000.000 |
        | Miembro 25         | General    | $23.000.000.000 |
      Cuando la Cámara fija las aportaciones el martes 3 de noviembre de 2026
      Entonces cada Miembro Liquidador aporta:
        | Miembro Liquidador | Aportación        |
        | Miembro 1          | $1.680.000.000,00 |
        | Miembro 2          | $1.240.000.000,00 |
        | Miembro 3          | $2.400.000.000,00 |
        | Miembro 4          | $1.240.000.000,00 |
        | Miembro 5          | $5.000.000.000,00 |
        | Miembro 6          | $1.800.000.000,00 |
        | Miembro 7          | $1.240.000.000,00 |
        | Miembro 8          | $3.600.000.000,00 |
        | Miembro 9          | $1.680.000.000,00 |
        | Miembro 10         | $2.800.000.000,00 |
        | Miembro 11         | $4.400.000.000,00 |
        | Miembro 12         | $1.240.000.000,00 |
        | Miembro 13         | $2.200.000.000,00 |
        | Miembro 14         | $3.200.000.000,00 |
        | Miembro 15         | $1.240.000.000,00 |
        | Miembro 16         | $4.000.000.000,00 |
        | Miembro 17         | $1.680.000.000,00 |
        | Miembro 18         | $4.800.000.000,00 |
        | Miembro 19         | $2.000.000.000,00 |
        | Miembro 20         | $2.600.000.000,00 |
        | Miembro 21         | $3.000.000.000,00 |
        | Miembro 22         | $3.400.000.000,00 |
        | Miembro 23         | $3.800.000.000,00 |
        | Miembro 24         | $4.200.000.000,00 |
        | Miembro 25         | $4.600.000.000,00 |
      Y las aportaciones suman $69.040.000.000,00
      Y el tamaño mínimo publicado es de $20.700.000.000,00

    @software
    Esquema del escenario: El orden en que llegan las cifras no cambia el resultado
      Cálculo: cada cifra se agrupa con las de su mes y su Miembro. Alfa y Beta encabezan de enero a
      junio; Beta y Gamma, de julio a diciembre. Las Aportaciones Mínimas suman 3 × 1.240 millones.

      Dado que se sigue la lectura «<lectura>»
      Y los Miembros Liquidadores del Segmento:
        | Miembro Liquidador | Modalidad  |
        | Alfa               | Individual |
        | Beta               | Individual |
        | Gamma              | Individual |
      Y el Riesgo en Situación de Estrés del año anterior, cifra por cifra:
        | Mes                | Miembro Liquidador | Riesgo          |
        | diciembre de 2025  | Gamma              | $20.500.000.000 |
        | abril de 2025      | Gamma              |  $2.200.000.000 |
        | agosto de 2025     | Gamma              | $18.000.000.000 |
        | enero de 2025      | Gamma              |  $2.000.000.000 |
        | octubre de 2025    | Gamma              | $17.500.000.000 |
        | junio de 2025      | Gamma              |  $2.300.000.000 |
        | febrero de 2025    | Gamma              |  $2.100.000.000 |
        | noviembre de 2025  | Gamma              | $19.000.000.000 |
        | mayo de 2025       | Gamma              |  $1.800.000.000 |
        | septiembre de 2025 | Gamma              | $16.500.000.000 |
        | marzo de 2025      | Gamma              |  $1.900.000.000 |
        | julio de 2025      | Gamma              | $17.000.000.000 |
        | diciembre de 2025  | Alfa               |    $700.000.000 |
        | noviembre de 2025  | Alfa               |    $990.000.000 |
        | octubre de 2025    | Alfa               |    $850.000.000 |
        | septiembre de 2025 | Alfa               |    $800.000.000 |
        | agosto de 2025     | Alfa               |    $950.000.000 |
        | julio de 2025      | Alfa               |    $900.000.000 |
        | junio de 2025      | Alfa               | $13.000.000.000 |
        | mayo de 2025       | Alfa               | $14.500.000.000 |
        | abril de 2025      | Alfa               | $15.500.000.000 |
        | marzo de 2025      | Alfa               | $16.000.000.000 |
        | febrero de 2025    | Alfa               | $14.000.000.000 |
        | enero de 2025      | Alfa               | $15.000.000.000 |
        | enero de 2025      | Beta               |  $9.000.000.000 |
        | febrero de 2025    | Beta               |  $9.100.000.000 |
        | marzo de 2025      | Beta               |  $9.200.000.000 |
        | abril de 2025      | Beta               |  $9.300.000.000 |
        | mayo de 2025       | Beta               |  $9.400.000.000 |
        | junio de 2025      | Beta               |  $9.500.000.000 |
        | julio de 2025      | Beta               |  $9.600.000.000 |
        | agosto de 2025     | Beta               |  $9.700.000.000 |
        | septiembre de 2025 | Beta               |  $9.800.000.000 |
        | octubre de 2025    | Beta               |  $9.900.000.000 |
        | noviembre de 2025  | Beta               | $10.000.000.000 |
        | diciembre de 2025  | Beta               | $10.100.000.000 |
      Cuando la Cámara revisa el tamaño mínimo del Fondo el martes 15 de diciembre de 2026
      Entonces el valor promedio de los dos mayores riesgos es de <promedio>
      Y las aportaciones mínimas suman $3.720.000.000,00
      Y el cálculo da un tamaño mínimo de <tamaño>

      Ejemplos:
        | motivo                              | lectura                                    | promedio           | tamaño             |
        | $311.100.000.000 ÷ 12               | suma de los dos mayores de cada mes        | $25.925.000.000,00 | $25.925.000.000,00 |
        | Gamma y Beta: $235.400.000.000 ÷ 12 | suma de los dos mayores promedios anuales  | $19.616.666.666,67 | $19.616.666.666,67 |
        | $311.100.000.000 ÷ 24               | media de los dos mayores de cada mes       | $12.962.500.000,00 | $12.962.500.000,00 |
        | Gamma y Beta: $235.400.000.000 ÷ 24 | media de los dos mayores promedios anuales |  $9.808.333.333,33 |  $9.808.333.333,33 |

    @software
    Esquema del escenario: Un centavo por encima de las Aportaciones Mínimas ya decide la fórmula
      Cálculo: con solo dos Miembros, ambos cuentan siempre. Su suma mensual promedia un centavo más
      que las Aportaciones Mínimas; la mitad queda por debajo. Las Aportaciones Mínimas suman 1 ×
      1.680 + 1 × 1.240 millones.

      Dado que se sigue la lectura «<lectura>»
      Y los Miembros Liquidadores del Segmento:
        | Miembro Liquidador | Modalidad  |
        | Alfa               | General    |
        | Beta               | Individual |
      Y el Riesgo en Situación de Estrés de cada uno en el año anterior:
        | Mes                | Alfa              | Beta         |
        | enero de 2025      |    $2.000.000.000 | $920.000.000 |
        | febrero de 2025    |    $2.000.000.000 | $920.000.000 |
        | marzo de 2025      |    $2.000.000.000 | $920.000.000 |
        | abril de 2025      |    $2.000.000.000 | $920.000.000 |
        | mayo de 2025       |    $2.000.000.000 | $920.000.000 |
        | junio de 2025      |    $2.000.000.000 | $920.000.000 |
        | julio de 2025      |    $2.000.000.000 | $920.000.000 |
        | agosto de 2025     |    $2.000.000.000 | $920.000.000 |
        | septiembre de 2025 |    $2.000.000.000 | $920.000.000 |
        | octubre de 2025    |    $2.000.000.000 | $920.000.000 |
        | noviembre de 2025  |    $2.000.000.000 | $920.000.000 |
        | diciembre de 2025  | $2.000.000.000,12 | $920.000.000 |
      Cuando la Cámara revisa el tamaño mínimo del Fondo el miércoles 21 de enero de 2026
      Entonces el valor promedio de los dos mayores riesgos es de <promedio>
      Y las aportaciones mínimas suman $2.920.000.000,00
      Y el cálculo da un tamaño mínimo de <tamaño>

      Ejemplos:
        | motivo                               | lectura                                   | promedio          | tamaño            |
        | $35.040.000.000,12 ÷ 12              | suma de los dos mayores de cada mes       | $2.920.000.000,01 | $2.920.000.000,01 |
        | Alfa y Beta: $35.040.000.000,12 ÷ 12 | suma de los dos mayores promedios anuales | $2.920.000.000,01 | $2.920.000.000,01 |

    @software
    Esquema del escenario: En billones el promedio conserva los centavos
      Cálculo: Alfa y Beta son los dos mayores en todos los meses. Las Aportaciones Mínimas suman
      3 × 1.680 millones.

      Dado que se sigue la lectura «<lectura>»
      Y los Miembros Liquidadores del Segmento:
        | Miembro Liquidador | Modalidad |
        | Alfa               | General   |
        | Beta               | General   |
        | Gamma              | General   |
      Y el Riesgo en Situación de Estrés de cada uno en el año anterior:
        | Mes                | Alfa                  | Beta                  | Gamma          |
        | enero de 2025      | $4.500.000.000.000,01 | $3.000.000.000.000,02 | $5.000.000.000 |
        | febrero de 2025    | $4.500.000.000.000,03 | $3.000.000.000.000,02 | $5.000.000.000 |
        | marzo de 2025      | $4.500.000.000.000,05 | $3.000.000.000.000,02 | $5.000.000.000 |
        | abril de 2025      | $4.500.000.000.000,07 | $3.000.000.000.000,02 | $5.000.000.000 |
        | mayo de 2025       | $4.500.000.000.000,09 | $3.000.000.000.000,02 | $5.000.000.000 |
        | junio de 2025      | $4.500.000.000.000,11 | $3.000.000.000.000,02 | $5.000.000.000 |
        | julio de 2025      | $4.500.000.000.000,13 | $3.000.000.000.000,02 | $5.000.000.000 |
        | agosto de 2025     | $4.500.000.000.000,15 | $3.000.000.000.000,02 | $5.000.000.000 |
        | septiembre de 2025 | $4.500.000.000.000,17 | $3.000.000.000.000,02 | $5.000.000.000 |
        | octubre de 2025    | $4.500.000.000.000,19 | $3.000.000.000.000,02 | $5.000.000.000 |
        | noviembre de 2025  | $4.500.000.000.000,21 | $3.000.000.000.000,02 | $5.000.000.000 |
        | diciembre de 2025  | $4.500.000.000.000,23 | $3.000.000.000.000,02 | $5.000.000.000 |
      Cuando la Cámara revisa el tamaño mínimo del Fondo el miércoles 21 de enero de 2026
      Entonces el valor promedio de los dos mayores riesgos es de <promedio>
      Y las aportaciones mínimas suman $5.040.000.000,00
      Y el cálculo da un tamaño mínimo de <tamaño>

      Ejemplos:
        | motivo                                   | lectura                                    | promedio              | tamaño                |
        | $90.000.000.000.001,68 ÷ 12              | suma de los dos mayores de cada mes        | $7.500.000.000.000,14 | $7.500.000.000.000,14 |
        | Alfa y Beta: $90.000.000.000.001,68 ÷ 12 | suma de los dos mayores promedios anuales  | $7.500.000.000.000,14 | $7.500.000.000.000,14 |
        | $90.000.000.000.001,68 ÷ 24              | media de los dos mayores de cada mes       | $3.750.000.000.000,07 | $3.750.000.000.000,07 |
        | Alfa y Beta: $90.000.000.000.001,68 ÷ 24 | media de los dos mayores promedios anuales | $3.750.000.000.000,07 | $3.750.000.000.000,07 |
