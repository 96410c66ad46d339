# language: es
@articulo:2.4.2.3
Característica: Artículo 2.4.2.3 · Etapas de la Liquidación Diaria
  La Cámara informa el resultado, mueve el dinero en el Banco de la República y, por último, cada
  Miembro salda con quienes dependen de él. Los nombres de las entidades son ficticios.

  @numeral:1
  Regla: 1. «Primera etapa»: el resultado queda listo para el «día hábil siguiente»
    La información debe llegar antes de que ese día se acepten Operaciones, y con ella se preparan
    las órdenes de transferencia.

    Lectura adoptada: el pago se hace ese mismo día hábil siguiente. El texto no fija su fecha.

    Antecedentes:
      Dados los Miembros Liquidadores:
        | Miembro Liquidador | Autoriza invertir |
        | Banco Andino       | no                |
      Y las Cuentas:
        | Cuenta | Titular      | Miembro Liquidador |
        | 0010   | Banco Andino | Banco Andino       |
      Y que no hay Contratos por valorar
      Y que no había Posiciones Abiertas
      Y que no hay Operaciones en el día
      Y los importes calculados por Garantías:
        | Cuenta | Concepto               | Efectivo            |
        | 0010   | Garantías Individuales | paga $12.500.000,00 |

    Esquema del escenario: Fecha de pago de la sesión
      Cálculo: el primer día hábil de Colombia posterior a la sesión.

      Cuando la Cámara liquida la sesión del <sesión>
      Entonces las órdenes de transferencia son:
        | Miembro Liquidador | Efectivo            | En la cuenta CUD de |
        | Banco Andino       | paga $12.500.000,00 | Banco Andino        |
      Y el pago se hace el <pago>

      Ejemplos:
        | motivo                                 | sesión                          | pago                              |
        | Fin de semana y de mes                 | viernes 27 de febrero de 2026   | lunes 2 de marzo de 2026          |
        | Festivo entre semana                   | lunes 7 de diciembre de 2026    | miércoles 9 de diciembre de 2026  |
        | Festivo trasladado al lunes            | viernes 5 de junio de 2026      | martes 9 de junio de 2026         |
        | Semana Santa                           | miércoles 16 de abril de 2025   | lunes 21 de abril de 2025         |
        | Un festivo de Estados Unidos no cuenta | viernes 4 de septiembre de 2026 | lunes 7 de septiembre de 2026     |
        | El 24 de diciembre es hábil            | martes 23 de diciembre de 2025  | miércoles 24 de diciembre de 2025 |

    Esquema del escenario: El pago de la sesión del 30 de diciembre depende de si el 31 es hábil
      Cálculo: el jueves 1 de enero es festivo en ambas lecturas.

      Dado que se sigue la lectura «<lectura>»
      Cuando la Cámara liquida la sesión del martes 30 de diciembre de 2025
      Entonces el pago se hace el <pago>

      Ejemplos:
        | motivo            | lectura              | pago                              |
        | El 31 no es hábil | cierre de fin de año | viernes 2 de enero de 2026        |
        | El 31 es hábil    | fin de año hábil     | miércoles 31 de diciembre de 2025 |

    Escenario: Otra lectura: se paga el mismo día de la sesión
      Cálculo: no se cuenta ningún día.

      Dado que se sigue la lectura «la Liquidación Diaria se paga el día de la sesión»
      Cuando la Cámara liquida la sesión del viernes 5 de junio de 2026
      Entonces el pago se hace el viernes 5 de junio de 2026

  @numeral:2
  Regla: 2. «Segunda etapa»: el cargo o el abono va a una «cuenta CUD»
    Es la del Miembro Liquidador o, si lo tiene, la de su Agente de Pago.

    Lectura adoptada: cada Miembro conserva su propia orden, aunque comparta el Agente con otro.

    Antecedentes:
      Dadas las Cuentas:
        | Cuenta | Titular         | Miembro Liquidador |
        | 0010   | Banco Andino    | Banco Andino       |
        | 0040   | Valores Bolívar | Valores Bolívar    |
      Y que no hay Contratos por valorar
      Y que no había Posiciones Abiertas
      Y que no hay Operaciones en el día
      Y los importes calculados por Garantías:
        | Cuenta | Concepto               | Efectivo              |
        | 0010   | Garantías Individuales | recibe $90.000.000,00 |
        | 0040   | Garantías Individuales | paga $35.000.000,00   |

    Escenario: Sin Agente de Pago, cada Miembro usa su cuenta
      Cálculo: una orden de abono por 90.000.000 y una de cargo por 35.000.000.

      Dados los Miembros Liquidadores:
        | Miembro Liquidador | Autoriza invertir |
        | Banco Andino       | no                |
        | Valores Bolívar    | no                |
      Cuando la Cámara liquida la sesión del martes 4 de agosto de 2026
      Entonces las órdenes de transferencia son:
        | Miembro Liquidador | Efectivo              | En la cuenta CUD de |
        | Banco Andino       | recibe $90.000.000,00 | Banco Andino        |
        | Valores Bolívar    | paga $35.000.000,00   | Valores Bolívar     |

    Escenario: El Agente de Pago de un Miembro no recibe la orden de otro
      Cálculo: el abono de 90.000.000 va a la cuenta de Banco Caribe; el cargo de 35.000.000, a la
      de Valores Bolívar, que no tiene Agente de Pago.

      Dados los Miembros Liquidadores:
        | Miembro Liquidador | Agente de Pago | Autoriza invertir |
        | Banco Andino       | Banco Caribe   | no                |
        | Valores Bolívar    |                | no                |
      Cuando la Cámara liquida la sesión del martes 4 de agosto de 2026
      Entonces las órdenes de transferencia son:
        | Miembro Liquidador | Efectivo              | En la cuenta CUD de |
        | Banco Andino       | recibe $90.000.000,00 | Banco Caribe        |
        | Valores Bolívar    | paga $35.000.000,00   | Valores Bolívar     |

    Escenario: Dos Miembros con el mismo Agente de Pago no se compensan
      Cálculo: son dos órdenes en la cuenta de Banco Caribe, no una por 55.000.000.

      Dados los Miembros Liquidadores:
        | Miembro Liquidador | Agente de Pago | Autoriza invertir |
        | Banco Andino       | Banco Caribe   | no                |
        | Valores Bolívar    | Banco Caribe   | no                |
      Cuando la Cámara liquida la sesión del martes 4 de agosto de 2026
      Entonces las órdenes de transferencia son:
        | Miembro Liquidador | Efectivo              | En la cuenta CUD de |
        | Banco Andino       | recibe $90.000.000,00 | Banco Caribe        |
        | Valores Bolívar    | paga $35.000.000,00   | Banco Caribe        |

    Escenario: El Agente de Pago que también es Miembro no mezcla su saldo con el ajeno
      Cálculo: son dos órdenes en la cuenta de Banco Andino, no una por 55.000.000.

      Dados los Miembros Liquidadores:
        | Miembro Liquidador | Agente de Pago | Autoriza invertir |
        | Banco Andino       |                | no                |
        | Valores Bolívar    | Banco Andino   | no                |
      Cuando la Cámara liquida la sesión del martes 4 de agosto de 2026
      Entonces las órdenes de transferencia son:
        | Miembro Liquidador | Efectivo              | En la cuenta CUD de |
        | Banco Andino       | recibe $90.000.000,00 | Banco Andino        |
        | Valores Bolívar    | paga $35.000.000,00   | Banco Andino        |

    Esquema del escenario: Otra lectura: los Miembros con el mismo Agente de Pago tienen una sola orden
      Cálculo: 90.000.000 − 35.000.000 = 55.000.000, que se abonan una sola vez en la cuenta del
      Banco Caribe.

      Dado que se sigue la lectura «<lectura>»
      Y los Miembros Liquidadores:
        | Miembro Liquidador | Agente de Pago | Autoriza invertir |
        | Banco Andino       | Banco Caribe   | no                |
        | Valores Bolívar    | Banco Caribe   | no                |
      Cuando la Cámara liquida la sesión del martes 4 de agosto de 2026
      Entonces las órdenes de transferencia son:
        | Miembro Liquidador | Efectivo              | En la cuenta CUD de |
        | Banco Andino       | recibe $55.000.000,00 | Banco Caribe        |
        | Valores Bolívar    | <segundo Miembro>     | Banco Caribe        |

      Ejemplos:
        | motivo             | lectura                                                        | segundo Miembro       |
        | Se informa a ambos | una sola orden por cuenta CUD, que figura en cada Miembro      | recibe $55.000.000,00 |
        | Se informa una vez | una sola orden por cuenta CUD, que figura en el primer Miembro | no recibe ni paga     |

  @numeral:3
  Regla: 3. «Tercera etapa»: la «entrega y cobro de efectivo» baja por la estructura
    El Miembro Liquidador salda con sus terceros y con cada Miembro no Liquidador; este, con los
    suyos.

    Antecedentes:
      Dados los Miembros Liquidadores:
        | Miembro Liquidador | Autoriza invertir |
        | Banco Andino       | no                |
        | Valores Bolívar    | no                |
      Y que no hay Contratos por valorar
      Y que no había Posiciones Abiertas
      Y que no hay Operaciones en el día

    Escenario: Cada Miembro no Liquidador tiene un saldo con cada Miembro Liquidador
      Cálculo: en millones, Comisionista Delta con Valores Bolívar, −40 + 15 = −25; Valores Bolívar,
      −25 + 9 − 2 = −18; Banco Andino, 6 + 1 = 7. Los cinco saldos de Fondo Peñón no se mezclan.

      Dadas las Cuentas:
        | Cuenta | Titular            | Miembro Liquidador | Miembro no Liquidador |
        | 0030   | Fondo Peñón        | Valores Bolívar    | Comisionista Delta    |
        | 0031   | Fondo Peñón        | Valores Bolívar    | Comisionista Sabana   |
        | 0032   | Fondo Peñón        | Valores Bolívar    |                       |
        | 0035   | Comisionista Delta | Valores Bolívar    | Comisionista Delta    |
        | 0050   | Fondo Peñón        | Banco Andino       | Comisionista Delta    |
        | 0051   | Fondo Peñón        | Banco Andino       |                       |
      Y los importes calculados por Garantías:
        | Cuenta | Concepto               | Efectivo              |
        | 0030   | Garantías Individuales | paga $40.000.000,00   |
        | 0031   | Garantías Individuales | recibe $9.000.000,00  |
        | 0032   | Garantías Individuales | paga $2.000.000,00    |
        | 0050   | Garantías Individuales | recibe $6.000.000,00  |
        | 0035   | Garantías Individuales | recibe $15.000.000,00 |
        | 0051   | Garantías Individuales | recibe $1.000.000,00  |
      Cuando la Cámara liquida la sesión del martes 4 de agosto de 2026
      Entonces el neto de cada titular es:
        | Titular            | Miembro Liquidador | Miembro no Liquidador | Efectivo              |
        | Fondo Peñón        | Valores Bolívar    | Comisionista Delta    | paga $40.000.000,00   |
        | Comisionista Delta | Valores Bolívar    | Comisionista Delta    | recibe $15.000.000,00 |
        | Fondo Peñón        | Valores Bolívar    | Comisionista Sabana   | recibe $9.000.000,00  |
        | Fondo Peñón        | Valores Bolívar    |                       | paga $2.000.000,00    |
        | Fondo Peñón        | Banco Andino       | Comisionista Delta    | recibe $6.000.000,00  |
        | Fondo Peñón        | Banco Andino       |                       | recibe $1.000.000,00  |
      Y el neto de cada Miembro no Liquidador es:
        | Miembro no Liquidador | Miembro Liquidador | Efectivo             |
        | Comisionista Delta    | Valores Bolívar    | paga $25.000.000,00  |
        | Comisionista Sabana   | Valores Bolívar    | recibe $9.000.000,00 |
        | Comisionista Delta    | Banco Andino       | recibe $6.000.000,00 |
      Y las órdenes de transferencia son:
        | Miembro Liquidador | Efectivo             | En la cuenta CUD de |
        | Valores Bolívar    | paga $18.000.000,00  | Valores Bolívar     |
        | Banco Andino       | recibe $7.000.000,00 | Banco Andino        |

    Escenario: Los Terceros pagan y reciben aunque su Miembro no mueva efectivo
      Cálculo: 5.000.000 − 5.000.000 = 0.

      Dadas las Cuentas:
        | Cuenta | Titular           | Miembro Liquidador |
        | 0020   | Exportadora Muñoz | Banco Andino       |
        | 0025   | Cafetera Quindío  | Banco Andino       |
      Y los importes calculados por Garantías:
        | Cuenta | Concepto               | Efectivo             |
        | 0020   | Garantías Individuales | recibe $5.000.000,00 |
        | 0025   | Garantías Individuales | paga $5.000.000,00   |
      Cuando la Cámara liquida la sesión del martes 4 de agosto de 2026
      Entonces el neto de cada titular es:
        | Titular           | Miembro Liquidador | Efectivo             |
        | Exportadora Muñoz | Banco Andino       | recibe $5.000.000,00 |
        | Cafetera Quindío  | Banco Andino       | paga $5.000.000,00   |
      Y ningún Miembro Liquidador recibe ni paga

  @numeral:1 @numeral:2 @numeral:3
  Regla: El «procedimiento de Liquidación Diaria», de principio a fin

    Escenario: Una sesión con un futuro, una Prima y Garantías
      Cálculo: por el futuro, (3.260 − 3.250) × 50.000 × 10 = 5.000.000; por la Prima, −40 ×
      50.000 = −2.000.000; por Garantías, −4.000.000. El lunes 13 es festivo.

      Dados los Miembros Liquidadores:
        | Miembro Liquidador | Agente de Pago | Autoriza invertir |
        | Valores Bolívar    | Banco Caribe   | no                |
      Y las Cuentas:
        | Cuenta | Titular     | Miembro Liquidador |
        | 0030   | Fondo Peñón | Valores Bolívar    |
      Y los Contratos:
        | Contrato  | Clase  | Multiplicador | Liquidación Diaria | Precio anterior | Precio de Liquidación |
        | TRM-SEP26 | futuro |        50.000 | sí                 | 3.250,00        | 3.260,00              |
        | TRM-C3300 | opción |        50.000 | no                 |                 |                       |
      Y las Posiciones Abiertas al cierre anterior:
        | Cuenta | Contrato  | Posición         |
        | 0030   | TRM-SEP26 | compradora de 10 |
      Y las Operaciones del día:
        | Cuenta | Contrato  | Lado   | Cantidad | Precio |
        | 0030   | TRM-C3300 | compra |        1 |  40,00 |
      Y los importes calculados por Garantías:
        | Cuenta | Concepto               | Efectivo           |
        | 0030   | Garantías Individuales | paga $4.000.000,00 |
      Cuando la Cámara liquida la sesión del viernes 10 de julio de 2026
      Entonces el neto de cada titular es:
        | Titular     | Miembro Liquidador | Efectivo           |
        | Fondo Peñón | Valores Bolívar    | paga $1.000.000,00 |
      Y las órdenes de transferencia son:
        | Miembro Liquidador | Efectivo           | En la cuenta CUD de |
        | Valores Bolívar    | paga $1.000.000,00 | Banco Caribe        |
      Y el pago se hace el martes 14 de julio de 2026

  @numeral:1 @numeral:2
  Regla: La información llega «antes del inicio» de la Aceptación, y las órdenes salen en su sesión
    Las órdenes se preparan con esa información, y un cargo necesita la
    «autorización de débito automático». Los extractos no traen horarios: los de estos escenarios
    son inventados. El lunes 23 de marzo es festivo.

    Antecedentes:
      Dado que la sesión del viernes 20 de marzo de 2026 se liquida el martes 24 de marzo de 2026
      Y que ningún cliente tiene resultado

    Escenario: Se informa a tiempo y cada orden va a su cuenta CUD
      Cálculo: las 07:59 son antes de las 08:00; las 09:00 y las 10:00 son parte de la sesión.

      Dados los resultados de los Miembros Liquidadores:
        | Miembro Liquidador | Resultado         | Cuenta CUD    | Débito autorizado |
        | Banco Andino       | paga $6.765.000   | Banco Pagador | sí                |
        | Banco Caribe       | recibe $6.765.000 | Banco Caribe  | sí                |
      Y el horario:
        | Sesión o etapa            | Inicio                                 | Cierre                                 |
        | Aceptación de Operaciones | martes 24 de marzo de 2026 a las 08:00 | martes 24 de marzo de 2026 a las 17:00 |
        | Liquidación Diaria        | martes 24 de marzo de 2026 a las 09:00 | martes 24 de marzo de 2026 a las 10:00 |
      Y el registro:
        | Momento                                 | Hecho                     | Respecto de  | Contraparte   | Monto     |
        | viernes 20 de marzo de 2026 a las 19:00 | entrega de la información | Banco Andino |               |           |
        | martes 24 de marzo de 2026 a las 07:59  | entrega de la información | Banco Caribe |               |           |
        | martes 24 de marzo de 2026 a las 09:00  | orden de cargo            | Banco Andino | Banco Pagador | 6.765.000 |
        | martes 24 de marzo de 2026 a las 10:00  | orden de abono            | Banco Caribe | Banco Caribe  | 6.765.000 |
      Cuando se revisa el registro de la Liquidación Diaria
      Entonces se cumplen todos los deberes

    Escenario: Un Miembro es informado al abrir la Aceptación y el otro no lo es
      Cálculo: las 08:00 no son antes de las 08:00.

      Dados los resultados de los Miembros Liquidadores:
        | Miembro Liquidador | Resultado         | Cuenta CUD    | Débito autorizado |
        | Banco Andino       | paga $6.765.000   | Banco Pagador | sí                |
        | Banco Caribe       | recibe $6.765.000 | Banco Caribe  | sí                |
      Y el horario:
        | Sesión o etapa            | Inicio                                 | Cierre                                 |
        | Aceptación de Operaciones | martes 24 de marzo de 2026 a las 08:00 | martes 24 de marzo de 2026 a las 17:00 |
        | Liquidación Diaria        | martes 24 de marzo de 2026 a las 09:00 | martes 24 de marzo de 2026 a las 10:00 |
      Y el registro:
        | Momento                                | Hecho                     | Respecto de  | Contraparte   | Monto     |
        | martes 24 de marzo de 2026 a las 08:00 | entrega de la información | Banco Andino |               |           |
        | martes 24 de marzo de 2026 a las 09:10 | orden de cargo            | Banco Andino | Banco Pagador | 6.765.000 |
        | martes 24 de marzo de 2026 a las 09:20 | orden de abono            | Banco Caribe | Banco Caribe  | 6.765.000 |
      Cuando se revisa el registro de la Liquidación Diaria
      Entonces se desatienden estos deberes:
        | Deber                                     | Respecto de  | Fecha                      | Artículo |
        | informar antes de la sesión de Aceptación | Banco Andino | martes 24 de marzo de 2026 |  2.4.2.3 |
        | informar antes de la sesión de Aceptación | Banco Caribe | martes 24 de marzo de 2026 |  2.4.2.3 |

    Escenario: Una orden va a otra cuenta y la otra sale tras la sesión
      Cálculo: el cargo debía ir a la cuenta del Agente de Pago, y el abono, salir hasta las 10:00.

      Dados los resultados de los Miembros Liquidadores:
        | Miembro Liquidador | Resultado         | Cuenta CUD    | Débito autorizado |
        | Banco Andino       | paga $6.765.000   | Banco Pagador | sí                |
        | Banco Caribe       | recibe $6.765.000 | Banco Caribe  | sí                |
      Y el horario:
        | Sesión o etapa            | Inicio                                 | Cierre                                 |
        | Aceptación de Operaciones | martes 24 de marzo de 2026 a las 08:00 | martes 24 de marzo de 2026 a las 17:00 |
        | Liquidación Diaria        | martes 24 de marzo de 2026 a las 09:00 | martes 24 de marzo de 2026 a las 10:00 |
      Y el registro:
        | Momento                                 | Hecho                     | Respecto de  | Contraparte  | Monto     |
        | viernes 20 de marzo de 2026 a las 19:00 | entrega de la información | Banco Andino |              |           |
        | martes 24 de marzo de 2026 a las 07:59  | entrega de la información | Banco Caribe |              |           |
        | martes 24 de marzo de 2026 a las 09:10  | orden de cargo            | Banco Andino | Banco Andino | 6.765.000 |
        | martes 24 de marzo de 2026 a las 10:01  | orden de abono            | Banco Caribe | Banco Caribe | 6.765.000 |
      Cuando se revisa el registro de la Liquidación Diaria
      Entonces se desatienden estos deberes:
        | Deber                                    | Respecto de  | Fecha                      | Artículo |
        | ordenar el cargo o el abono en la sesión | Banco Andino | martes 24 de marzo de 2026 |  2.4.2.3 |
        | ordenar el cargo o el abono en la sesión | Banco Caribe | martes 24 de marzo de 2026 |  2.4.2.3 |

    Escenario: Sin horario, cuentan el día, el orden y el importe
      Cálculo: el informe del Banco Andino llega ese día, pero después de su orden. Al abono del
      Banco Caribe le falta un centavo.

      Dados los resultados de los Miembros Liquidadores:
        | Miembro Liquidador | Resultado         | Cuenta CUD    | Débito autorizado |
        | Banco Andino       | paga $6.765.000   | Banco Pagador | sí                |
        | Banco Caribe       | recibe $6.765.000 | Banco Caribe  | sí                |
      Y que no se conoce el horario
      Y el registro:
        | Momento                                | Hecho                     | Respecto de  | Contraparte   | Monto        |
        | martes 24 de marzo de 2026 a las 09:10 | orden de cargo            | Banco Andino | Banco Pagador | 6.765.000    |
        | martes 24 de marzo de 2026 a las 11:00 | entrega de la información | Banco Andino |               |              |
        | martes 24 de marzo de 2026 a las 07:59 | entrega de la información | Banco Caribe |               |              |
        | martes 24 de marzo de 2026 a las 15:00 | orden de abono            | Banco Caribe | Banco Caribe  | 6.764.999,99 |
      Cuando se revisa el registro de la Liquidación Diaria
      Entonces se desatienden estos deberes:
        | Deber                                    | Respecto de  | Fecha                      | Artículo |
        | informar antes de ordenar                | Banco Andino | martes 24 de marzo de 2026 |  2.4.2.3 |
        | ordenar el cargo o el abono en la sesión | Banco Caribe | martes 24 de marzo de 2026 |  2.4.2.3 |

    Escenario: Sin autorización no se ordena un cargo, pero sí un abono
      Cálculo: ninguno de los dos autorizó el débito; solo el Banco Andino fue debitado.

      Dados los resultados de los Miembros Liquidadores:
        | Miembro Liquidador | Resultado         | Cuenta CUD   | Débito autorizado |
        | Banco Andino       | paga $6.765.000   | Banco Andino | no                |
        | Banco Caribe       | recibe $6.765.000 | Banco Caribe | no                |
      Y el horario:
        | Sesión o etapa            | Inicio                                 | Cierre                                 |
        | Aceptación de Operaciones | martes 24 de marzo de 2026 a las 08:00 | martes 24 de marzo de 2026 a las 17:00 |
        | Liquidación Diaria        | martes 24 de marzo de 2026 a las 09:00 | martes 24 de marzo de 2026 a las 10:00 |
      Y el registro:
        | Momento                                 | Hecho                     | Respecto de  | Contraparte  | Monto     |
        | viernes 20 de marzo de 2026 a las 19:00 | entrega de la información | Banco Andino |              |           |
        | martes 24 de marzo de 2026 a las 07:59  | entrega de la información | Banco Caribe |              |           |
        | martes 24 de marzo de 2026 a las 09:10  | orden de cargo            | Banco Andino | Banco Andino | 6.765.000 |
        | martes 24 de marzo de 2026 a las 09:20  | orden de abono            | Banco Caribe | Banco Caribe | 6.765.000 |
      Cuando se revisa el registro de la Liquidación Diaria
      Entonces se desatienden estos deberes:
        | Deber                         | Respecto de  | Fecha                      | Artículo |
        | debitar solo con autorización | Banco Andino | martes 24 de marzo de 2026 |  2.4.2.3 |

  @numeral:3
  Regla: Los Miembros liquidan con sus clientes «Una vez concluida la sesión»
    Son clientes los Terceros Identificados y los Miembros No Liquidadores, que hacen lo mismo con
    sus Terceros.

    Lectura adoptada: el artículo no pone plazo, y basta que el giro conste en el registro; pero no
    puede anticiparse al cierre de la sesión.

    Antecedentes:
      Dado que la sesión del viernes 20 de marzo de 2026 se liquida el martes 24 de marzo de 2026
      Y que ningún Miembro tiene resultado
      Y los resultados de los clientes:
        | Miembro        | Cliente        | Resultado       |
        | Banco Andino   | Valores Boyacá | paga $2.500.000 |
        | Valores Boyacá | Textiles Cauca | paga $2.500.000 |
        | Banco Andino   | Fondo Roble    | recibe $900.000 |
      Y el horario:
        | Sesión o etapa     | Inicio                                 | Cierre                                 |
        | Liquidación Diaria | martes 24 de marzo de 2026 a las 09:00 | martes 24 de marzo de 2026 a las 10:00 |

    Escenario: Cada Miembro cobra y paga a sus clientes tras la sesión
      Cálculo: los tres giros son por el resultado de cada cliente, y ninguno es anterior a las
      10:00 del martes.

      Dado el registro:
        | Momento                                   | Hecho            | Respecto de    | Contraparte    | Monto     |
        | martes 24 de marzo de 2026 a las 10:00    | cobro al cliente | Valores Boyacá | Banco Andino   | 2.500.000 |
        | martes 24 de marzo de 2026 a las 14:00    | pago al cliente  | Fondo Roble    | Banco Andino   |   900.000 |
        | miércoles 25 de marzo de 2026 a las 11:00 | cobro al cliente | Textiles Cauca | Valores Boyacá | 2.500.000 |
      Cuando se revisa el registro de la Liquidación Diaria
      Entonces se cumplen todos los deberes

    Escenario: Un cobro se anticipa a la sesión y otro no se hace
      Cálculo: las 09:30 son antes del cierre, y Valores Boyacá no cobra a su Tercero.

      Dado el registro:
        | Momento                                | Hecho            | Respecto de    | Contraparte  | Monto     |
        | martes 24 de marzo de 2026 a las 09:30 | cobro al cliente | Valores Boyacá | Banco Andino | 2.500.000 |
        | martes 24 de marzo de 2026 a las 14:00 | pago al cliente  | Fondo Roble    | Banco Andino |   900.000 |
      Cuando se revisa el registro de la Liquidación Diaria
      Entonces se desatienden estos deberes:
        | Deber                                  | Respecto de    | Fecha                      | Artículo |
        | liquidar con el cliente tras la sesión | Valores Boyacá | martes 24 de marzo de 2026 |  2.4.2.3 |
        | liquidar con el cliente tras la sesión | Textiles Cauca | martes 24 de marzo de 2026 |  2.4.2.3 |

    Escenario: Otra lectura: el Miembro puede liquidar con su cliente antes del cierre
      Cálculo: los tres giros son por el resultado de cada cliente, y no importa que el primero sea
      de las 09:30.

      Dado que se sigue la lectura «con el cliente se puede liquidar antes»
      Y el registro:
        | Momento                                | Hecho            | Respecto de    | Contraparte    | Monto     |
        | martes 24 de marzo de 2026 a las 09:30 | cobro al cliente | Valores Boyacá | Banco Andino   | 2.500.000 |
        | martes 24 de marzo de 2026 a las 11:00 | cobro al cliente | Textiles Cauca | Valores Boyacá | 2.500.000 |
        | martes 24 de marzo de 2026 a las 14:00 | pago al cliente  | Fondo Roble    | Banco Andino   |   900.000 |
      Cuando se revisa el registro de la Liquidación Diaria
      Entonces se cumplen todos los deberes

  @numeral:1 @numeral:3 @numeral:2
  Regla: Comprobaciones informáticas
    No añaden nada al artículo: buscan errores de programación al aplicar las reglas anteriores.

    @software
    Esquema del escenario: El pago de la sesión en julio y en año bisiesto
      Cálculo: el primer día hábil de Colombia posterior a la sesión.

      Dados los Miembros Liquidadores:
        | Miembro Liquidador | Autoriza invertir |
        | Banco Andino       | no                |
      Y las Cuentas:
        | Cuenta | Titular      | Miembro Liquidador |
        | 0010   | Banco Andino | Banco Andino       |
      Y que no hay Contratos por valorar
      Y que no había Posiciones Abiertas
      Y que no hay Operaciones en el día
      Y los importes calculados por Garantías:
        | Cuenta | Concepto               | Efectivo            |
        | 0010   | Garantías Individuales | paga $12.500.000,00 |
      Cuando la Cámara liquida la sesión del <sesión>
      Entonces las órdenes de transferencia son:
        | Miembro Liquidador | Efectivo            | En la cuenta CUD de |
        | Banco Andino       | paga $12.500.000,00 | Banco Andino        |
      Y el pago se hace el <pago>

      Ejemplos:
        | motivo                                  | sesión                          | pago                         |
        | En 2025 no había festivo el 14 de julio | viernes 11 de julio de 2025     | lunes 14 de julio de 2025    |
        | Año bisiesto                            | miércoles 28 de febrero de 2024 | jueves 29 de febrero de 2024 |

    @software
    Escenario: Se cobra y se paga a los terceros aunque el Miembro no mueva efectivo
      Cálculo: 5.000.000 − 3.000.000 − 2.000.000 = 0. Las Cuentas 0010 y 10 son distintas, y también
      los titulares que solo difieren en una tilde o en las mayúsculas.

      Dados los Miembros Liquidadores:
        | Miembro Liquidador | Autoriza invertir |
        | Banco Andino       | no                |
        | Valores Bolívar    | no                |
      Y que no hay Contratos por valorar
      Y que no había Posiciones Abiertas
      Y que no hay Operaciones en el día
      Y las Cuentas:
        | Cuenta | Titular          | Miembro Liquidador | Miembro no Liquidador |
        | 0010   | Inversiones Peña | Valores Bolívar    | Comisionista Delta    |
        | 10     | Inversiones Pena | Valores Bolívar    | Comisionista Delta    |
        | 010    | INVERSIONES PEÑA | Valores Bolívar    | Comisionista Delta    |
      Y los importes calculados por Garantías:
        | Cuenta | Concepto                  | Efectivo             |
        | 0010   | Garantías Individuales    | recibe $5.000.000,00 |
        | 10     | Garantías Individuales    | paga $3.000.000,00   |
        | 010    | Garantías Extraordinarias | paga $2.000.000,00   |
      Cuando la Cámara liquida la sesión del martes 4 de agosto de 2026
      Entonces el neto de cada titular es:
        | Titular          | Miembro Liquidador | Miembro no Liquidador | Efectivo             |
        | Inversiones Peña | Valores Bolívar    | Comisionista Delta    | recibe $5.000.000,00 |
        | Inversiones Pena | Valores Bolívar    | Comisionista Delta    | paga $3.000.000,00   |
        | INVERSIONES PEÑA | Valores Bolívar    | Comisionista Delta    | paga $2.000.000,00   |
      Y ningún Miembro no Liquidador recibe ni paga
      Y ningún Miembro Liquidador recibe ni paga

    @software
    Escenario: La sesión del viernes 10 de julio de 2026
      Cálculo: Banco Andino, 730.620.000 (TRM abierta) + 3.300.000 (venta de TES) − 7.277.000
      (Prima) + 84.210,55 (remuneración). Exportadora Muñoz, −730.620.000 + 414.000.000 (compra de
      TRM) − 15.125.000 (TES abierto) − 3.300.000 − 12.500.000 (Garantías). Fondo Peñón,
      15.125.000 − 414.000.000 + 7.277.000, sin remuneración porque su Miembro no autorizó invertir.
      El lunes 13 es festivo.

      Dados los Miembros Liquidadores:
        | Miembro Liquidador | Agente de Pago | Autoriza invertir |
        | Banco Andino       |                | sí                |
        | Valores Bolívar    | Banco Caribe   | no                |
      Y las Cuentas:
        | Cuenta | Titular           | Miembro Liquidador | Miembro no Liquidador |
        | 0010   | Banco Andino      | Banco Andino       |                       |
        | 0020   | Exportadora Muñoz | Banco Andino       |                       |
        | 0021   | Exportadora Muñoz | Banco Andino       |                       |
        | 0030   | Fondo Peñón       | Valores Bolívar    | Comisionista Delta    |
      Y los Contratos:
        | Contrato  | Clase  | Multiplicador | Liquidación Diaria | Precio anterior | Precio de Liquidación |
        | TRM-SEP26 | futuro |        50.000 | sí                 | 3.248,87        | 3.262,40              |
        | TES-SEP26 | futuro |     2.500.000 | sí                 | 119,150         | 118,545               |
        | TRM-C3300 | opción |        50.000 | no                 |                 |                       |
      Y las Posiciones Abiertas al cierre anterior:
        | Cuenta | Contrato  | Posición            |
        | 0010   | TRM-SEP26 | compradora de 1.080 |
        | 0020   | TRM-SEP26 | vendedora de 1.080  |
        | 0021   | TES-SEP26 | compradora de 10    |
        | 0030   | TES-SEP26 | vendedora de 10     |
      Y las Operaciones del día:
        | Cuenta | Contrato  | Lado   | Cantidad | Precio   |
        | 0020   | TRM-SEP26 | compra |    1.200 | 3.255,50 |
        | 0030   | TRM-SEP26 | vende  |    1.200 | 3.255,50 |
        | 0010   | TES-SEP26 | vende  |        4 |  118,875 |
        | 0021   | TES-SEP26 | compra |        4 |  118,875 |
        | 0010   | TRM-C3300 | compra |        2 |    72,77 |
        | 0030   | TRM-C3300 | vende  |        2 |    72,77 |
      Y los importes calculados por Garantías:
        | Cuenta | Concepto                      | Efectivo            |
        | 0020   | Garantías Individuales        | paga $12.500.000,00 |
        | 0010   | Remuneración de las Garantías | recibe $84.210,55   |
        | 0030   | Remuneración de las Garantías | recibe $10.300,10   |
      Cuando la Cámara liquida la sesión del viernes 10 de julio de 2026
      Entonces el neto de cada titular es:
        | Titular           | Miembro Liquidador | Miembro no Liquidador | Efectivo               |
        | Banco Andino      | Banco Andino       |                       | recibe $726.727.210,55 |
        | Exportadora Muñoz | Banco Andino       |                       | paga $347.545.000,00   |
        | Fondo Peñón       | Valores Bolívar    | Comisionista Delta    | paga $391.598.000,00   |
      Y el neto de cada Miembro no Liquidador es:
        | Miembro no Liquidador | Miembro Liquidador | Efectivo             |
        | Comisionista Delta    | Valores Bolívar    | paga $391.598.000,00 |
      Y las órdenes de transferencia son:
        | Miembro Liquidador | Efectivo               | En la cuenta CUD de |
        | Banco Andino       | recibe $379.182.210,55 | Banco Andino        |
        | Valores Bolívar    | paga $391.598.000,00   | Banco Caribe        |
      Y el pago se hace el martes 14 de julio de 2026

    @software
    Escenario: Una sesión con tres Miembros, veintidós Operaciones y los cinco conceptos
      Cálculo: en millones, cada contrato de una Posición Abierta compradora gana 0,5; el comprado
      hoy a 3.258 gana 0,1 y el comprado a 3.264 pierde 0,2; cada Prima vale 2. Por titular,
      posiciones + Operaciones + Garantías: Banco Andino, 20 + 7 − 2,8; Exportadora Muñoz, −12 + 9 −
      3; Banco Caribe como tercero, 3 − 6 + 0; Banco Caribe por cuenta propia, −15 − 10 + 6;
      Cafetera Quindío, 0 + 3 − 1; Fondo Peñón, 4 − 3 − 1,5. Solo cuenta la remuneración de Banco
      Andino. Su orden va a la cuenta de su Agente de Pago, no a la del agente de este.

      Dados los Miembros Liquidadores:
        | Miembro Liquidador | Agente de Pago | Autoriza invertir |
        | Valores Bolívar    |                | sí                |
        | Banco Andino       | Banco Caribe   | sí                |
        | Banco Caribe       | Banco Llanero  | no                |
      Y las Cuentas:
        | Cuenta | Titular           | Miembro Liquidador | Miembro no Liquidador | El no Liquidador autoriza invertir |
        | 0020   | Exportadora Muñoz | Banco Andino       |                       |                                    |
        | 0060   | Banco Caribe      | Banco Caribe       |                       |                                    |
        | 0030   | Fondo Peñón       | Valores Bolívar    | Comisionista Delta    | no                                 |
        | 0010   | Banco Andino      | Banco Andino       |                       |                                    |
        | 0061   | Cafetera Quindío  | Banco Caribe       |                       |                                    |
        | 0025   | Banco Caribe      | Banco Andino       |                       |                                    |
        | 0031   | Fondo Peñón       | Valores Bolívar    | Comisionista Delta    | no                                 |
        | 0021   | Exportadora Muñoz | Banco Andino       |                       |                                    |
      Y los Contratos:
        | Contrato  | Clase  | Multiplicador | Liquidación Diaria | Precio anterior | Precio de Liquidación |
        | TRM-C3300 | opción |        50.000 | no                 |                 |                       |
        | TRM-SEP26 | futuro |        50.000 | sí                 | 3.250,00        | 3.260,00              |
      Y las Posiciones Abiertas al cierre anterior:
        | Cuenta | Contrato  | Posición         |
        | 0010   | TRM-C3300 | compradora de 7  |
        | 0020   | TRM-SEP26 | vendedora de 36  |
        | 0060   | TRM-SEP26 | vendedora de 30  |
        | 0010   | TRM-SEP26 | compradora de 40 |
        | 0061   | TRM-C3300 | vendedora de 7   |
        | 0030   | TRM-SEP26 | compradora de 8  |
        | 0025   | TRM-SEP26 | compradora de 6  |
        | 0021   | TRM-SEP26 | compradora de 12 |
      Y las Operaciones del día:
        | Cuenta | Contrato  | Lado   | Cantidad | Precio   |
        | 0010   | TRM-SEP26 | compra |       10 | 3.258,00 |
        | 0060   | TRM-SEP26 | vende  |       10 | 3.258,00 |
        | 0030   | TRM-SEP26 | compra |        5 | 3.264,00 |
        | 0020   | TRM-SEP26 | vende  |        5 | 3.264,00 |
        | 0061   | TRM-C3300 | compra |        2 |    40,00 |
        | 0010   | TRM-C3300 | vende  |        2 |    40,00 |
        | 0021   | TRM-SEP26 | compra |       20 | 3.258,00 |
        | 0031   | TRM-SEP26 | vende  |       20 | 3.258,00 |
        | 0025   | TRM-SEP26 | compra |       15 | 3.264,00 |
        | 0061   | TRM-SEP26 | vende  |       15 | 3.264,00 |
        | 0060   | TRM-C3300 | compra |        3 |    40,00 |
        | 0030   | TRM-C3300 | vende  |        3 |    40,00 |
        | 0020   | TRM-SEP26 | compra |       30 | 3.258,00 |
        | 0025   | TRM-SEP26 | vende  |       30 | 3.258,00 |
        | 0031   | TRM-SEP26 | compra |       10 | 3.264,00 |
        | 0010   | TRM-SEP26 | vende  |       10 | 3.264,00 |
        | 0021   | TRM-C3300 | compra |        1 |    40,00 |
        | 0060   | TRM-C3300 | vende  |        1 |    40,00 |
        | 0061   | TRM-SEP26 | compra |       40 | 3.258,00 |
        | 0030   | TRM-SEP26 | vende  |       40 | 3.258,00 |
        | 0060   | TRM-SEP26 | compra |       25 | 3.264,00 |
        | 0020   | TRM-SEP26 | vende  |       25 | 3.264,00 |
      Y los importes calculados por Garantías:
        | Cuenta | Concepto                      | Efectivo             |
        | 0010   | Remuneración de las Garantías | recibe $150.000,00   |
        | 0020   | Garantías Individuales        | paga $4.000.000,00   |
        | 0060   | Remuneración de las Garantías | recibe $90.000,00    |
        | 0010   | Garantías Extraordinarias     | paga $3.000.000,00   |
        | 0031   | Remuneración de las Garantías | recibe $30.000,00    |
        | 0060   | Garantías Individuales        | recibe $6.000.000,00 |
        | 0030   | Garantías Extraordinarias     | paga $1.500.000,00   |
        | 0021   | Garantías Individuales        | recibe $1.000.000,00 |
        | 0061   | Garantías Individuales        | paga $1.000.000,00   |
        | 0010   | Remuneración de las Garantías | recibe $50.000,00    |
      Cuando la Cámara liquida la sesión del jueves 6 de agosto de 2026
      Entonces el neto de cada titular es:
        | Titular           | Miembro Liquidador | Miembro no Liquidador | Efectivo              |
        | Banco Andino      | Banco Andino       |                       | recibe $24.200.000,00 |
        | Exportadora Muñoz | Banco Andino       |                       | paga $6.000.000,00    |
        | Banco Caribe      | Banco Andino       |                       | paga $3.000.000,00    |
        | Banco Caribe      | Banco Caribe       |                       | paga $19.000.000,00   |
        | Cafetera Quindío  | Banco Caribe       |                       | recibe $2.000.000,00  |
        | Fondo Peñón       | Valores Bolívar    | Comisionista Delta    | paga $500.000,00      |
      Y el neto de cada Miembro no Liquidador es:
        | Miembro no Liquidador | Miembro Liquidador | Efectivo         |
        | Comisionista Delta    | Valores Bolívar    | paga $500.000,00 |
      Y las órdenes de transferencia son:
        | Miembro Liquidador | Efectivo              | En la cuenta CUD de |
        | Banco Andino       | recibe $15.200.000,00 | Banco Caribe        |
        | Banco Caribe       | paga $17.000.000,00   | Banco Llanero       |
        | Valores Bolívar    | paga $500.000,00      | Valores Bolívar     |
      Y el pago se hace el lunes 10 de agosto de 2026
