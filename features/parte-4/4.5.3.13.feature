# language: es
@articulo:4.5.3.13
Característica: Artículo 4.5.3.13 · Haircut de las Operaciones Repo
  El Haircut es el descuento sobre el valor del Activo con el que se fija el efectivo de un repo.

  La Fluctuación Total sale del artículo 4.5.3.1, que no tenemos: aquí es un dato. Las de BCOLOMBIA,
  ISA y PFBCOLOM vienen de una copia secundaria del Boletín Normativo 33 de 2022 de la Cámara; las
  demás son inventadas.

  @numeral:formula
  Regla: El Haircut de un repo crece con la «Fluctuación Total», y nunca es menor que ella
    > Haircut Operación = (1-0,75*Fluctuación Total)*Fluctuación Total +0,75*Fluctuación Total

    Si F es la Fluctuación Total, el Haircut es (1 − 0,75 × F) × F + 0,75 × F. Equivale a dos
    descuentos sucesivos: uno de F y otro de tres cuartos de F.

    Lectura adoptada: en nuestra copia, esta fórmula y la de las TTV salieron juntas al pie de la
    página, tras el artículo 4.5.3.14. Las asignamos en el orden impreso: la primera, que es la
    larga, al repo.

    Escenario: El Haircut de una acción con Fluctuación Total de 12 %
      Cálculo: para ISA, (1 − 0,09) × 0,12 + 0,09 = 0,1092 + 0,09 = 0,1992.

      Dado un Activo con una Fluctuación Total de 12 %
      Cuando la Cámara calcula su Haircut para Operaciones Repo
      Entonces el Haircut es de 19,92 %

    Esquema del escenario: El Haircut va de 0 % a 100 %, sin mínimo, tope ni redondeo
      Cálculo: (1 − 0,75 × F) × F + 0,75 × F.

      Dado un Activo con una Fluctuación Total de <fluctuación>
      Cuando la Cámara calcula su Haircut para Operaciones Repo
      Entonces el Haircut es de <haircut>

      Ejemplos:
        | motivo                                    | fluctuación | haircut           |
        | BCOLOMBIA                                 |      14,6 % |         23,9513 % |
        | PFBCOLOM                                  |      13,4 % |         22,1033 % |
        | Sin fluctuación no hay descuento          |         0 % |               0 % |
        | Una fluctuación mínima no se desprecia    |      0,01 % |      0,01749925 % |
        | La fluctuación no se redondea             |   23,4567 % | 36,922599188325 % |
        | A mitad de la escala                      |        50 % |           68,75 % |
        | Muy alta: el Haircut aún no llega a 100 % |        95 % |         98,5625 % |
        | La máxima: el Activo no da efectivo       |       100 % |             100 % |

  @numeral:formula
  Regla: Con las fórmulas en orden inverso, el Haircut del repo sería la «Fluctuación Total»
    Esta lectura no es la adoptada: solo se exige a quien la declara.

    Esquema del escenario: El repo con la fórmula corta
      Cálculo: el Haircut es igual a F.

      Dado que se sigue la lectura «fórmulas en orden inverso»
      Y un Activo con una Fluctuación Total de <fluctuación>
      Cuando la Cámara calcula su Haircut para Operaciones Repo
      Entonces el Haircut es de <haircut>

      Ejemplos:
        | motivo               | fluctuación | haircut   |
        | BCOLOMBIA            |      14,6 % |    14,6 % |
        | Con muchos decimales |   23,4567 % | 23,4567 % |

  @numeral:actualizacion
  Regla: Cada mes los Haircuts se informan, se publican y rigen desde «el día quince (15)»
    La Cámara avisa a la Bolsa en «los primeros cinco (5) días hábiles» y publica en
    «los cinco (5) días hábiles siguientes». Si el 15 no es hábil, la vigencia pasa al
    «día hábil siguiente».

    Lectura adoptada: el segundo plazo empieza al vencer el primero, no el día del aviso. Así, los
    dos vencen el quinto y el décimo día hábil del mes.

    Esquema del escenario: Si el 15 es hábil, ese día entran en vigencia
      Cálculo: quinto y décimo día hábil, contando el día 1 si es hábil.

      Cuando la Cámara actualiza los Haircuts de <mes>
      Entonces los informa a la Bolsa a más tardar el <aviso>
      Y los publica a más tardar el <publicación>
      Y entran en vigencia el <vigencia>

      Ejemplos:
        | motivo                                               | mes                | aviso                         | publicación                    | vigencia                        |
        | El festivo de Estados Unidos del día 7 es hábil aquí | septiembre de 2026 | lunes 7 de septiembre de 2026 | lunes 14 de septiembre de 2026 | martes 15 de septiembre de 2026 |
        | El mes empieza con un festivo                        | mayo de 2026       | viernes 8 de mayo de 2026     | viernes 15 de mayo de 2026     | viernes 15 de mayo de 2026      |
        | El festivo del martes 8 no cuenta                    | diciembre de 2026  | lunes 7 de diciembre de 2026  | martes 15 de diciembre de 2026 | martes 15 de diciembre de 2026  |

    Esquema del escenario: Si el 15 no es hábil, la vigencia se aplaza
      Cálculo: quinto y décimo día hábil; la vigencia es el primer día hábil posterior al 15.

      Cuando la Cámara actualiza los Haircuts de <mes>
      Entonces los informa a la Bolsa a más tardar el <aviso>
      Y los publica a más tardar el <publicación>
      Y entran en vigencia el <vigencia>

      Ejemplos:
        | motivo                                          | mes               | aviso                        | publicación                    | vigencia                       |
        | Sábado; el 17 solo es festivo en Estados Unidos | febrero de 2025   | viernes 7 de febrero de 2025 | viernes 14 de febrero de 2025  | lunes 17 de febrero de 2025    |
        | Domingo                                         | marzo de 2026     | viernes 6 de marzo de 2026   | viernes 13 de marzo de 2026    | lunes 16 de marzo de 2026      |
        | Lunes festivo, como el lunes 8                  | junio de 2026     | viernes 5 de junio de 2026   | martes 16 de junio de 2026     | martes 16 de junio de 2026     |
        | Sábado, seguido de un lunes festivo             | agosto de 2026    | lunes 10 de agosto de 2026   | martes 18 de agosto de 2026    | martes 18 de agosto de 2026    |
        | Domingo, seguido de un lunes festivo            | noviembre de 2026 | lunes 9 de noviembre de 2026 | martes 17 de noviembre de 2026 | martes 17 de noviembre de 2026 |
        | Viernes Santo                                   | abril de 2022     | jueves 7 de abril de 2022    | lunes 18 de abril de 2022      | lunes 18 de abril de 2022      |

    Esquema del escenario: El plazo para publicar puede vencer con los Haircuts ya vigentes
      Cálculo: el décimo día hábil es el 16 o uno posterior. Según la lectura adoptada, eso no
      aplaza la vigencia ni acorta el plazo.

      Cuando la Cámara actualiza los Haircuts de <mes>
      Entonces los informa a la Bolsa a más tardar el <aviso>
      Y los publica a más tardar el <publicación>
      Y entran en vigencia el <vigencia>

      Ejemplos:
        | motivo                        | mes           | aviso                      | publicación                 | vigencia                      |
        | Festivos del 1 y del 12       | enero de 2026 | jueves 8 de enero de 2026  | viernes 16 de enero de 2026 | jueves 15 de enero de 2026    |
        | Jueves y Viernes Santo, 2 y 3 | abril de 2026 | jueves 9 de abril de 2026  | jueves 16 de abril de 2026  | miércoles 15 de abril de 2026 |
        | Festivos del 1 y del 11       | enero de 2027 | viernes 8 de enero de 2027 | lunes 18 de enero de 2027   | viernes 15 de enero de 2027   |

    Esquema del escenario: Otras lecturas: los Haircuts no rigen sin haberse publicado
      Cálculo: en abril de 2026 el décimo día hábil es el 16 y la vigencia, el 15. O se aplaza la
      vigencia o se acorta el plazo.

      Dado que se sigue la lectura «<lectura>»
      Cuando la Cámara actualiza los Haircuts de abril de 2026
      Entonces los informa a la Bolsa a más tardar el jueves 9 de abril de 2026
      Y los publica a más tardar el <día>
      Y entran en vigencia el <día>

      Ejemplos:
        | motivo                | lectura                                                            | día                           |
        | Se aplaza la vigencia | el Haircut no rige antes de vencer el plazo para publicarlo        | jueves 16 de abril de 2026    |
        | Se acorta el plazo    | el plazo para publicar termina cuando el Haircut entra en vigencia | miércoles 15 de abril de 2026 |

  @numeral:actualizacion
  Regla: Comprobaciones informáticas
    No añaden nada al artículo: buscan errores de programación al aplicar las reglas anteriores.

    @software
    Esquema del escenario: La actualización de julio, antes y después del nuevo festivo
      Cálculo: quinto y décimo día hábil, contando el día 1 si es hábil.

      Cuando la Cámara actualiza los Haircuts de <mes>
      Entonces los informa a la Bolsa a más tardar el <aviso>
      Y los publica a más tardar el <publicación>
      Y entran en vigencia el <vigencia>

      Ejemplos:
        | motivo                              | mes           | aviso                     | publicación                   | vigencia                      |
        | El lunes 13 es festivo desde 2026   | julio de 2026 | martes 7 de julio de 2026 | miércoles 15 de julio de 2026 | miércoles 15 de julio de 2026 |
        | Un año antes, el lunes 14 fue hábil | julio de 2025 | lunes 7 de julio de 2025  | lunes 14 de julio de 2025     | martes 15 de julio de 2025    |
