# language: es
@articulo:dias-habiles
Característica: Días hábiles
  Esto no es un artículo de la circular: los extractos hablan de Día Hábil y de Día Hábil en Ambas
  Monedas sin definirlos. Aquí están los calendarios con que se cuentan los plazos, tomados de
  copias secundarias de las fuentes oficiales. El siguiente día hábil es siempre posterior a la
  fecha consultada.

  @numeral:colombia
  Regla: Tomamos por hábiles los días de lunes a viernes que no son festivos en Colombia

    Esquema del escenario: Días corrientes y fines de semana
      Cálculo: se avanza día por día hasta uno que no sea sábado, domingo ni festivo.

      Dado el calendario de Días Hábiles de Colombia
      Cuando se consulta el <fecha>
      Entonces ese día <es o no> hábil
      Y el siguiente día hábil es el <siguiente>

      Ejemplos:
        | motivo                            | fecha                            | es o no | siguiente                      |
        | Un día corriente                  | martes 4 de agosto de 2026       | es      | miércoles 5 de agosto de 2026  |
        | Un viernes, a fin de mes          | viernes 31 de julio de 2026      | es      | lunes 3 de agosto de 2026      |
        | Un sábado                         | sábado 12 de septiembre de 2026  | no es   | lunes 14 de septiembre de 2026 |
        | Un domingo                        | domingo 13 de septiembre de 2026 | no es   | lunes 14 de septiembre de 2026 |
        | Víspera de un 29 de febrero       | miércoles 28 de febrero de 2024  | es      | jueves 29 de febrero de 2024   |
        | La Nochebuena no es festivo       | jueves 24 de diciembre de 2026   | es      | lunes 28 de diciembre de 2026  |
        | Un festivo solo de Estados Unidos | lunes 7 de septiembre de 2026    | es      | martes 8 de septiembre de 2026 |

  @numeral:colombia
  Regla: Seis festivos, y el Jueves y el Viernes Santos, se guardan el día en que caen
    La Ley 51 de 1983 no los traslada, ni siquiera si caen en fin de semana.

    Esquema del escenario: Festivos que no se trasladan
      Cálculo: la fecha es la del festivo. La Pascua cae el 5 de abril en 2026 y el 31 de marzo en
      2024.

      Dado el calendario de Días Hábiles de Colombia
      Cuando se consulta el <fecha>
      Entonces ese día no es hábil
      Y el siguiente día hábil es el <siguiente>

      Ejemplos:
        | motivo                                     | fecha                          | siguiente                        |
        | Año Nuevo                                  | jueves 1 de enero de 2026      | viernes 2 de enero de 2026       |
        | Jueves Santo                               | jueves 2 de abril de 2026      | lunes 6 de abril de 2026         |
        | Viernes Santo                              | viernes 3 de abril de 2026     | lunes 6 de abril de 2026         |
        | Jueves Santo, en marzo                     | jueves 28 de marzo de 2024     | lunes 1 de abril de 2024         |
        | Jueves Santo, con la Pascua el 21 de abril | jueves 18 de abril de 2030     | lunes 22 de abril de 2030        |
        | Día del Trabajo                            | viernes 1 de mayo de 2026      | lunes 4 de mayo de 2026          |
        | Independencia                              | jueves 20 de julio de 2023     | viernes 21 de julio de 2023      |
        | Independencia, en lunes                    | lunes 20 de julio de 2026      | martes 21 de julio de 2026       |
        | Batalla de Boyacá                          | viernes 7 de agosto de 2026    | lunes 10 de agosto de 2026       |
        | Inmaculada Concepción                      | martes 8 de diciembre de 2026  | miércoles 9 de diciembre de 2026 |
        | Navidad                                    | jueves 25 de diciembre de 2025 | viernes 26 de diciembre de 2025  |

    Esquema del escenario: Días hábiles junto a esos festivos
      Cálculo: ninguna de estas fechas es festivo, ni recibe uno trasladado.

      Dado el calendario de Días Hábiles de Colombia
      Cuando se consulta el <fecha>
      Entonces ese día es hábil
      Y el siguiente día hábil es el <siguiente>

      Ejemplos:
        | motivo                                  | fecha                         | siguiente                      |
        | Miércoles Santo                         | miércoles 1 de abril de 2026  | lunes 6 de abril de 2026       |
        | Lunes de Pascua                         | lunes 6 de abril de 2026      | martes 7 de abril de 2026      |
        | San José se guarda el Lunes Santo       | viernes 22 de marzo de 2024   | martes 26 de marzo de 2024     |
        | El 20 de julio cayó en domingo          | lunes 21 de julio de 2025     | martes 22 de julio de 2025     |
        | La Navidad cayó en domingo              | lunes 26 de diciembre de 2022 | martes 27 de diciembre de 2022 |
        | El 7 de agosto cayó en domingo          | lunes 8 de agosto de 2022     | martes 9 de agosto de 2022     |
        | El 8 de diciembre cayó en domingo       | lunes 9 de diciembre de 2024  | martes 10 de diciembre de 2024 |
        | Un festivo en sábado no pasa al viernes | viernes 19 de julio de 2024   | lunes 22 de julio de 2024      |
        | El 1 de mayo cayó en viernes            | lunes 4 de mayo de 2026       | martes 5 de mayo de 2026       |

  @numeral:colombia
  Regla: Los demás festivos se trasladan al lunes siguiente
    Así lo dispone la Ley 51 de 1983. El que ya cae en lunes no se mueve, y la fecha original de uno
    trasladado es hábil.

    Esquema del escenario: Festivos que se guardan en lunes
      Cálculo: el primer lunes desde la fecha del festivo. La Ascensión, el Corpus Christi y el
      Sagrado Corazón quedan a 43, 64 y 71 días de la Pascua.

      Dado el calendario de Días Hábiles de Colombia
      Cuando se consulta el <fecha>
      Entonces ese día no es hábil
      Y el siguiente día hábil es el <siguiente>

      Ejemplos:
        | motivo                                       | fecha                         | siguiente                      |
        | Reyes, del martes 6                          | lunes 12 de enero de 2026     | martes 13 de enero de 2026     |
        | Reyes, que ya cae en lunes                   | lunes 6 de enero de 2025      | martes 7 de enero de 2025      |
        | San José, del jueves 19                      | lunes 23 de marzo de 2026     | martes 24 de marzo de 2026     |
        | Ascensión, del jueves 14                     | lunes 18 de mayo de 2026      | martes 19 de mayo de 2026      |
        | Ascensión, del jueves 6                      | lunes 10 de mayo de 2027      | martes 11 de mayo de 2027      |
        | Corpus Christi, del jueves 4                 | lunes 8 de junio de 2026      | martes 9 de junio de 2026      |
        | Corpus Christi, del jueves 30 de mayo        | lunes 3 de junio de 2024      | martes 4 de junio de 2024      |
        | Sagrado Corazón, del viernes 12              | lunes 15 de junio de 2026     | martes 16 de junio de 2026     |
        | Sagrado Corazón y San Pedro coinciden        | lunes 30 de junio de 2025     | martes 1 de julio de 2025      |
        | San Pedro y San Pablo, del sábado 29         | lunes 1 de julio de 2024      | martes 2 de julio de 2024      |
        | San Pedro y San Pablo, que ya cae en lunes   | lunes 29 de junio de 2026     | martes 30 de junio de 2026     |
        | Asunción, del sábado 15                      | lunes 17 de agosto de 2026    | martes 18 de agosto de 2026    |
        | Día de la Raza, del jueves 12                | lunes 16 de octubre de 2023   | martes 17 de octubre de 2023   |
        | Día de la Raza, que ya cae en lunes          | lunes 12 de octubre de 2026   | martes 13 de octubre de 2026   |
        | Todos los Santos, del domingo 1              | lunes 2 de noviembre de 2026  | martes 3 de noviembre de 2026  |
        | Independencia de Cartagena, del miércoles 11 | lunes 16 de noviembre de 2026 | martes 17 de noviembre de 2026 |

    Esquema del escenario: La fecha original de un festivo trasladado es hábil
      Cálculo: el descanso pasa al lunes y no se repite.

      Dado el calendario de Días Hábiles de Colombia
      Cuando se consulta el <fecha>
      Entonces ese día es hábil
      Y el siguiente día hábil es el <siguiente>

      Ejemplos:
        | motivo                     | fecha                             | siguiente                      |
        | Reyes                      | martes 6 de enero de 2026         | miércoles 7 de enero de 2026   |
        | San José                   | jueves 19 de marzo de 2026        | viernes 20 de marzo de 2026    |
        | Ascensión                  | jueves 14 de mayo de 2026         | viernes 15 de mayo de 2026     |
        | Corpus Christi             | jueves 4 de junio de 2026         | viernes 5 de junio de 2026     |
        | Sagrado Corazón            | viernes 12 de junio de 2026       | martes 16 de junio de 2026     |
        | San Pedro y San Pablo      | jueves 29 de junio de 2023        | viernes 30 de junio de 2023    |
        | Asunción                   | viernes 15 de agosto de 2025      | martes 19 de agosto de 2025    |
        | Día de la Raza             | jueves 12 de octubre de 2023      | viernes 13 de octubre de 2023  |
        | Todos los Santos           | viernes 1 de noviembre de 2024    | martes 5 de noviembre de 2024  |
        | Independencia de Cartagena | miércoles 11 de noviembre de 2026 | jueves 12 de noviembre de 2026 |

  @numeral:colombia
  Regla: Desde 2026 el 9 de julio es festivo, y se traslada al lunes
    Lo añade la Ley 2578 de 2026, que no alcanza a los años anteriores.

    Esquema del escenario: El festivo de julio
      Cálculo: el primer lunes desde el 9 de julio, solo a partir de 2026.

      Dado el calendario de Días Hábiles de Colombia
      Cuando se consulta el <fecha>
      Entonces ese día <es o no> hábil
      Y el siguiente día hábil es el <siguiente>

      Ejemplos:
        | motivo                                   | fecha                     | es o no | siguiente                   |
        | Su primer año                            | lunes 13 de julio de 2026 | no es   | martes 14 de julio de 2026  |
        | La fecha original es hábil               | jueves 9 de julio de 2026 | es      | viernes 10 de julio de 2026 |
        | Se repite cada año                       | lunes 12 de julio de 2027 | no es   | martes 13 de julio de 2027  |
        | Si cae en domingo, pasa al día siguiente | lunes 10 de julio de 2028 | no es   | martes 11 de julio de 2028  |
        | Si cae en lunes, no se mueve             | lunes 9 de julio de 2029  | no es   | martes 10 de julio de 2029  |
        | Si cae en martes, espera seis días       | lunes 15 de julio de 2030 | no es   | martes 16 de julio de 2030  |
        | En 2025 no existía                       | lunes 14 de julio de 2025 | es      | martes 15 de julio de 2025  |

  @numeral:ambas-monedas
  Regla: Un Día Hábil en Ambas Monedas lo es en Colombia y en la Reserva Federal
    Lectura adoptada: basta con que cierre una de las dos plazas para que el día no sea hábil.

    Esquema del escenario: Festivos de la Reserva Federal
      Cálculo: todos son hábiles en Colombia, salvo Año Nuevo y Navidad.

      Dado el calendario de Días Hábiles en Ambas Monedas
      Cuando se consulta el <fecha>
      Entonces ese día no es hábil
      Y el siguiente día hábil es el <siguiente>

      Ejemplos:
        | motivo                                        | fecha                             | siguiente                       |
        | Año Nuevo                                     | miércoles 1 de enero de 2025      | jueves 2 de enero de 2025       |
        | Martin Luther King, tercer lunes de enero     | lunes 19 de enero de 2026         | martes 20 de enero de 2026      |
        | Washington, tercer lunes de febrero           | lunes 16 de febrero de 2026       | martes 17 de febrero de 2026    |
        | Los Caídos, último lunes de mayo              | lunes 31 de mayo de 2021          | martes 1 de junio de 2021       |
        | Emancipación, 19 de junio                     | viernes 19 de junio de 2026       | lunes 22 de junio de 2026       |
        | Independencia, 4 de julio                     | viernes 4 de julio de 2025        | lunes 7 de julio de 2025        |
        | Trabajo, primer lunes de septiembre           | lunes 7 de septiembre de 2026     | martes 8 de septiembre de 2026  |
        | Colón, segundo lunes de octubre               | lunes 9 de octubre de 2023        | martes 10 de octubre de 2023    |
        | Veteranos, 11 de noviembre                    | miércoles 11 de noviembre de 2026 | jueves 12 de noviembre de 2026  |
        | Acción de Gracias, cuarto jueves de noviembre | jueves 23 de noviembre de 2023    | viernes 24 de noviembre de 2023 |
        | Navidad                                       | viernes 25 de diciembre de 2026   | lunes 28 de diciembre de 2026   |

    Esquema del escenario: Los cierres de las dos plazas se suman
      Cálculo: se avanza hasta un día en que abran ambas.

      Dado el calendario de Días Hábiles en Ambas Monedas
      Cuando se consulta el <fecha>
      Entonces ese día <es o no> hábil
      Y el siguiente día hábil es el <siguiente>

      Ejemplos:
        | motivo                                    | fecha                             | es o no | siguiente                       |
        | Solo cierra Colombia                      | lunes 13 de julio de 2026         | no es   | martes 14 de julio de 2026      |
        | Víspera del Jueves y el Viernes Santos    | miércoles 1 de abril de 2026      | es      | lunes 6 de abril de 2026        |
        | El lunes cierra la Reserva Federal        | viernes 22 de mayo de 2026        | es      | martes 26 de mayo de 2026       |
        | El lunes cierra Colombia                  | viernes 28 de junio de 2024       | es      | martes 2 de julio de 2024       |
        | Un sábado                                 | sábado 24 de octubre de 2026      | no es   | lunes 26 de octubre de 2026     |
        | Un domingo, antes de un lunes festivo     | domingo 18 de enero de 2026       | no es   | martes 20 de enero de 2026      |
        | El día después de Acción de Gracias       | viernes 27 de noviembre de 2026   | es      | lunes 30 de noviembre de 2026   |
        | Víspera de Acción de Gracias              | miércoles 25 de noviembre de 2026 | es      | viernes 27 de noviembre de 2026 |
        | El quinto jueves de noviembre es hábil    | jueves 30 de noviembre de 2023    | es      | viernes 1 de diciembre de 2023  |
        | La Nochebuena es hábil en ambas           | miércoles 24 de diciembre de 2025 | es      | viernes 26 de diciembre de 2025 |
        | En 2020 el 19 de junio aún no era festivo | viernes 19 de junio de 2020       | es      | martes 23 de junio de 2020      |

  @numeral:ambas-monedas
  Regla: La Reserva Federal pasa al lunes el festivo que cae en domingo, y no mueve el del sábado
    En esto difiere del Gobierno de Estados Unidos, que descansa el viernes anterior.

    Lectura adoptada: cuenta el calendario de la Reserva Federal, que es la que mueve los Dólares.

    Esquema del escenario: Festivos de Estados Unidos en fin de semana
      Cálculo: todas estas fechas son hábiles en Colombia; decide la Reserva Federal.

      Dado el calendario de Días Hábiles en Ambas Monedas
      Cuando se consulta el <fecha>
      Entonces ese día <es o no> hábil
      Y el siguiente día hábil es el <siguiente>

      Ejemplos:
        | motivo                            | fecha                           | es o no | siguiente                      |
        | La Navidad cayó en domingo        | lunes 26 de diciembre de 2022   | no es   | martes 27 de diciembre de 2022 |
        | El Año Nuevo cayó en domingo      | lunes 2 de enero de 2023        | no es   | martes 3 de enero de 2023      |
        | El 4 de julio cae en sábado       | viernes 3 de julio de 2026      | es      | lunes 6 de julio de 2026       |
        | El 11 de noviembre cayó en sábado | viernes 10 de noviembre de 2023 | es      | martes 14 de noviembre de 2023 |
        | El 19 de junio cae en sábado      | viernes 18 de junio de 2027     | es      | lunes 21 de junio de 2027      |

    Esquema del escenario: Otra lectura: tampoco es hábil el viernes en que descansa el Gobierno federal
      Cálculo: el festivo que cae en sábado se guarda el viernes anterior.

      Dado que se sigue la lectura «calendario del Gobierno federal de Estados Unidos»
      Y el calendario de Días Hábiles en Ambas Monedas
      Cuando se consulta el <fecha>
      Entonces ese día <es o no> hábil
      Y el siguiente día hábil es el <siguiente>

      Ejemplos:
        | motivo                      | fecha                           | es o no | siguiente                |
        | El 4 de julio cae en sábado | viernes 3 de julio de 2026      | no es   | lunes 6 de julio de 2026 |
        | La víspera                  | jueves 2 de julio de 2026       | es      | lunes 6 de julio de 2026 |
        | El Año Nuevo cayó en sábado | viernes 31 de diciembre de 2021 | no es   | lunes 3 de enero de 2022 |

  @numeral:fin-de-ano
  Regla: El último día entre semana del año admite dos lecturas
    No es festivo de ley, pero la Bolsa de Valores de Colombia cierra, y los extractos no dicen si
    es hábil para la Cámara. Un sistema es conforme con cualquiera de las dos lecturas, si la sigue
    siempre.

    Esquema del escenario: Con cierre de fin de año, en Colombia
      Cálculo: se salta el último día del año que cae de lunes a viernes.

      Dado que se sigue la lectura «cierre de fin de año»
      Y el calendario de Días Hábiles de Colombia
      Cuando se consulta el <fecha>
      Entonces ese día <es o no> hábil
      Y el siguiente día hábil es el <siguiente>

      Ejemplos:
        | motivo                 | fecha                             | es o no | siguiente                 |
        | El 31 cae entre semana | jueves 31 de diciembre de 2026    | no es   | lunes 4 de enero de 2027  |
        | La víspera             | miércoles 30 de diciembre de 2026 | es      | lunes 4 de enero de 2027  |
        | El 31 cae en sábado    | viernes 30 de diciembre de 2022   | no es   | lunes 2 de enero de 2023  |
        | El 31 cae en domingo   | viernes 29 de diciembre de 2023   | no es   | martes 2 de enero de 2024 |

    Esquema del escenario: Con cierre de fin de año, en Ambas Monedas
      Cálculo: se salta el último día del año que cae de lunes a viernes.

      Dado que se sigue la lectura «cierre de fin de año»
      Y el calendario de Días Hábiles en Ambas Monedas
      Cuando se consulta el <fecha>
      Entonces ese día <es o no> hábil
      Y el siguiente día hábil es el <siguiente>

      Ejemplos:
        | motivo                                           | fecha                           | es o no | siguiente                 |
        | La víspera; el lunes 2 cierra la Reserva Federal | jueves 29 de diciembre de 2022  | es      | martes 3 de enero de 2023 |
        | El Año Nuevo cae en sábado                       | viernes 31 de diciembre de 2021 | no es   | lunes 3 de enero de 2022  |

    Esquema del escenario: Sin cierre de fin de año, en Colombia
      Cálculo: solo se saltan los fines de semana y los festivos.

      Dado que se sigue la lectura «fin de año hábil»
      Y el calendario de Días Hábiles de Colombia
      Cuando se consulta el <fecha>
      Entonces ese día <es o no> hábil
      Y el siguiente día hábil es el <siguiente>

      Ejemplos:
        | motivo                 | fecha                             | es o no | siguiente                      |
        | El 31 cae entre semana | jueves 31 de diciembre de 2026    | es      | lunes 4 de enero de 2027       |
        | La víspera             | miércoles 30 de diciembre de 2026 | es      | jueves 31 de diciembre de 2026 |
        | El 31 cae en sábado    | viernes 30 de diciembre de 2022   | es      | lunes 2 de enero de 2023       |
        | El 31 cae en domingo   | viernes 29 de diciembre de 2023   | es      | martes 2 de enero de 2024      |

    Esquema del escenario: Sin cierre de fin de año, en Ambas Monedas
      Cálculo: solo se saltan los fines de semana y los festivos.

      Dado que se sigue la lectura «fin de año hábil»
      Y el calendario de Días Hábiles en Ambas Monedas
      Cuando se consulta el <fecha>
      Entonces ese día <es o no> hábil
      Y el siguiente día hábil es el <siguiente>

      Ejemplos:
        | motivo                                           | fecha                           | es o no | siguiente                       |
        | La víspera; el lunes 2 cierra la Reserva Federal | jueves 29 de diciembre de 2022  | es      | viernes 30 de diciembre de 2022 |
        | El Año Nuevo cae en sábado                       | viernes 31 de diciembre de 2021 | es      | lunes 3 de enero de 2022        |

  @numeral:colombia @numeral:ambas-monedas
  Regla: Comprobaciones informáticas
    No añaden nada al artículo: buscan errores de programación al aplicar las reglas anteriores.

    @software
    Esquema del escenario: Un festivo trasladado de hace años
      Cálculo: el primer lunes desde la fecha del festivo. La Ascensión, el Corpus Christi y el
      Sagrado Corazón quedan a 43, 64 y 71 días de la Pascua.

      Dado el calendario de Días Hábiles de Colombia
      Cuando se consulta el <fecha>
      Entonces ese día no es hábil
      Y el siguiente día hábil es el <siguiente>

      Ejemplos:
        | motivo                              | fecha                     | siguiente                  |
        | San José, del jueves 19, años atrás | lunes 23 de marzo de 2015 | martes 24 de marzo de 2015 |

    @software
    Esquema del escenario: El Jueves Santo en los casos límite de la Pascua
      Cálculo: la Pascua es el primer domingo posterior a la luna llena pascual, que en 2018 fue el
      sábado 31 de marzo y en 2025, el domingo 13 de abril.

      Dado el calendario de Días Hábiles de Colombia
      Cuando se consulta el <fecha>
      Entonces ese día no es hábil
      Y el siguiente día hábil es el <siguiente>

      Ejemplos:
        | motivo                                  | fecha                      | siguiente                 |
        | Jueves Santo, con luna llena en sábado  | jueves 29 de marzo de 2018 | lunes 2 de abril de 2018  |
        | Jueves Santo, con luna llena en domingo | jueves 17 de abril de 2025 | lunes 21 de abril de 2025 |

    @software
    Esquema del escenario: El festivo que cae en lunes se queda, y el del martes espera seis días
      Cálculo: el primer lunes desde la fecha del festivo, nunca el anterior.

      Dado el calendario de Días Hábiles de Colombia
      Cuando se consulta el <fecha>
      Entonces ese día no es hábil
      Y el siguiente día hábil es el <siguiente>

      Ejemplos:
        | motivo                                    | fecha                         | siguiente                      |
        | San José, en lunes                        | lunes 19 de marzo de 2018     | martes 20 de marzo de 2018     |
        | San Pedro y San Pablo, del martes 29      | lunes 5 de julio de 2027      | martes 6 de julio de 2027      |
        | Asunción, en lunes                        | lunes 15 de agosto de 2022    | martes 16 de agosto de 2022    |
        | Asunción, del martes 15                   | lunes 21 de agosto de 2023    | martes 22 de agosto de 2023    |
        | Día de la Raza, del martes 12             | lunes 18 de octubre de 2027   | martes 19 de octubre de 2027   |
        | Todos los Santos, en lunes                | lunes 1 de noviembre de 2027  | martes 2 de noviembre de 2027  |
        | Independencia de Cartagena, en lunes      | lunes 11 de noviembre de 2024 | martes 12 de noviembre de 2024 |
        | Independencia de Cartagena, del martes 11 | lunes 17 de noviembre de 2025 | martes 18 de noviembre de 2025 |

    @software
    Esquema del escenario: Los festivos móviles de la Reserva Federal, en sus fechas extremas
      Cálculo: las semanas se cuentan desde el día 1 del mes, caiga cuando caiga.

      Dado el calendario de Días Hábiles en Ambas Monedas
      Cuando se consulta el <fecha>
      Entonces ese día <es o no> hábil
      Y el siguiente día hábil es el <siguiente>

      Ejemplos:
        | motivo                                     | fecha                          | es o no | siguiente                       |
        | El tercer lunes de enero más temprano      | lunes 15 de enero de 2024      | no es   | martes 16 de enero de 2024      |
        | El tercer lunes de enero más tardío        | lunes 21 de enero de 2019      | no es   | martes 22 de enero de 2019      |
        | El tercer lunes de febrero más temprano    | lunes 15 de febrero de 2027    | no es   | martes 16 de febrero de 2027    |
        | El tercer lunes de febrero más tardío      | lunes 21 de febrero de 2022    | no es   | martes 22 de febrero de 2022    |
        | Septiembre empieza en lunes                | lunes 1 de septiembre de 2025  | no es   | martes 2 de septiembre de 2025  |
        | El segundo lunes de octubre más temprano   | lunes 8 de octubre de 2018     | no es   | martes 9 de octubre de 2018     |
        | El 7 de octubre aún es el primer lunes     | lunes 7 de octubre de 2024     | es      | martes 8 de octubre de 2024     |
        | El cuarto jueves de noviembre más temprano | jueves 22 de noviembre de 2018 | no es   | viernes 23 de noviembre de 2018 |
        | El cuarto jueves de noviembre más tardío   | jueves 28 de noviembre de 2024 | no es   | viernes 29 de noviembre de 2024 |
