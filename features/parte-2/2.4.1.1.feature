# language: es
@articulo:2.4.1.1
Característica: Artículo 2.4.1.1 · Compensación de efectivo
  El efectivo se compensa en dos pasos: por titular de Cuenta y, después, por Miembro Liquidador.
  Los futuros sobre acciones con entrega siguen el artículo 1.1.2.2, que no tenemos: solo se
  comprueba que queden fuera. Los nombres de las entidades son ficticios.

  @numeral:bilateral
  Regla: Primer paso, «bilateral neta a nivel de titular de Cuenta»
    Lo que un titular recibe y lo que paga, en todas las Cuentas que tiene en un mismo lugar de la
    estructura, se reduce a un solo saldo.

    Lectura adoptada: quien tiene Cuentas con varios Miembros, Liquidadores o no, conserva un saldo
    con cada uno. El artículo no trata ese caso.

    Esquema del escenario: Un derecho y una obligación del mismo titular dejan un solo saldo
      Cálculo: lo que recibe menos lo que paga.

      Dadas las Cuentas:
        | Cuenta | Titular           | Miembro Liquidador |
        | 0020   | Exportadora Muñoz | Banco Andino       |
      Y los derechos y obligaciones en efectivo:
        | Cuenta | Efectivo          |
        | 0020   | recibe <derecho>  |
        | 0020   | paga <obligación> |
      Cuando la Cámara compensa el efectivo
      Entonces el neto de cada titular es:
        | Titular           | Miembro Liquidador | Efectivo |
        | Exportadora Muñoz | Banco Andino       | <neto>   |
      Y el neto de cada Miembro Liquidador es:
        | Miembro Liquidador | Efectivo |
        | Banco Andino       | <neto>   |

      Ejemplos:
        | motivo                      | derecho           | obligación        | neto                  |
        | El derecho es mayor         |    $48.500.000,00 |    $12.250.000,00 | recibe $36.250.000,00 |
        | La obligación es mayor      |    $12.250.000,00 |    $48.500.000,00 | paga $36.250.000,00   |
        | Son iguales                 |    $48.500.000,00 |    $48.500.000,00 | no recibe ni paga     |
        | Un centavo también se cobra | $1.240.000.000,36 | $1.240.000.000,37 | paga $0,01            |

    Escenario: Las Cuentas de un mismo titular se suman
      Cálculo: 30.000.000,50 − 42.000.000,75 + 1.500.000 = −10.500.000,25.

      Dadas las Cuentas:
        | Cuenta | Titular           | Miembro Liquidador |
        | 0020   | Exportadora Muñoz | Banco Andino       |
        | 0021   | Exportadora Muñoz | Banco Andino       |
        | 0022   | Exportadora Muñoz | Banco Andino       |
      Y los derechos y obligaciones en efectivo:
        | Cuenta | Efectivo              |
        | 0020   | recibe $30.000.000,50 |
        | 0021   | paga $42.000.000,75   |
        | 0022   | recibe $1.500.000,00  |
      Cuando la Cámara compensa el efectivo
      Entonces el neto de cada titular es:
        | Titular           | Miembro Liquidador | Efectivo            |
        | Exportadora Muñoz | Banco Andino       | paga $10.500.000,25 |
      Y el neto de cada Miembro Liquidador es:
        | Miembro Liquidador | Efectivo            |
        | Banco Andino       | paga $10.500.000,25 |

    Escenario: Un titular con Cuentas en dos Miembros Liquidadores tiene un saldo en cada uno
      Cálculo: no se restan los 20.000.000 de los 75.000.000, porque cada Miembro responde por su
      estructura.

      Dadas las Cuentas:
        | Cuenta | Titular           | Miembro Liquidador |
        | 0020   | Exportadora Muñoz | Banco Andino       |
        | 0040   | Exportadora Muñoz | Valores Bolívar    |
      Y los derechos y obligaciones en efectivo:
        | Cuenta | Efectivo              |
        | 0020   | recibe $75.000.000,00 |
        | 0040   | paga $20.000.000,00   |
      Cuando la Cámara compensa el efectivo
      Entonces el neto de cada titular es:
        | Titular           | Miembro Liquidador | Efectivo              |
        | Exportadora Muñoz | Banco Andino       | recibe $75.000.000,00 |
        | Exportadora Muñoz | Valores Bolívar    | paga $20.000.000,00   |
      Y el neto de cada Miembro Liquidador es:
        | Miembro Liquidador | Efectivo              |
        | Banco Andino       | recibe $75.000.000,00 |
        | Valores Bolívar    | paga $20.000.000,00   |

    Escenario: Un titular que actúa directamente y por dos Miembros no Liquidadores tiene tres saldos
      Cálculo: los tres solo se juntan en el Miembro Liquidador: 9.000.000 − 4.000.000 − 1.500.000.

      Dadas las Cuentas:
        | Cuenta | Titular     | Miembro Liquidador | Miembro no Liquidador |
        | 0030   | Fondo Peñón | Valores Bolívar    | Comisionista Delta    |
        | 0031   | Fondo Peñón | Valores Bolívar    | Comisionista Sabana   |
        | 0032   | Fondo Peñón | Valores Bolívar    |                       |
      Y los derechos y obligaciones en efectivo:
        | Cuenta | Efectivo             |
        | 0030   | recibe $9.000.000,00 |
        | 0031   | paga $4.000.000,00   |
        | 0032   | paga $1.500.000,00   |
      Cuando la Cámara compensa el efectivo
      Entonces el neto de cada titular es:
        | Titular     | Miembro Liquidador | Miembro no Liquidador | Efectivo             |
        | Fondo Peñón | Valores Bolívar    | Comisionista Delta    | recibe $9.000.000,00 |
        | Fondo Peñón | Valores Bolívar    | Comisionista Sabana   | paga $4.000.000,00   |
        | Fondo Peñón | Valores Bolívar    |                       | paga $1.500.000,00   |
      Y el neto de cada Miembro Liquidador es:
        | Miembro Liquidador | Efectivo             |
        | Valores Bolívar    | recibe $3.500.000,00 |

    Escenario: Otra lectura: el titular reúne sus saldos, pero solo dentro de cada Miembro Liquidador
      Cálculo: con Valores Bolívar, 9.000.000 − 4.000.000, que figuran donde está su primera Cuenta.
      Los 1.500.000 con el Banco Andino siguen aparte.

      Dado que se sigue la lectura «el titular tiene un solo saldo por Miembro Liquidador»
      Y las Cuentas:
        | Cuenta | Titular     | Miembro Liquidador | Miembro no Liquidador |
        | 0030   | Fondo Peñón | Valores Bolívar    | Comisionista Delta    |
        | 0031   | Fondo Peñón | Valores Bolívar    | Comisionista Sabana   |
        | 0051   | Fondo Peñón | Banco Andino       |                       |
      Y los derechos y obligaciones en efectivo:
        | Cuenta | Efectivo             |
        | 0030   | recibe $9.000.000,00 |
        | 0031   | paga $4.000.000,00   |
        | 0051   | paga $1.500.000,00   |
      Cuando la Cámara compensa el efectivo
      Entonces el neto de cada titular es:
        | Titular     | Miembro Liquidador | Miembro no Liquidador | Efectivo             |
        | Fondo Peñón | Valores Bolívar    | Comisionista Delta    | recibe $5.000.000,00 |
        | Fondo Peñón | Banco Andino       |                       | paga $1.500.000,00   |
      Y el neto de cada Miembro Liquidador es:
        | Miembro Liquidador | Efectivo             |
        | Valores Bolívar    | recibe $5.000.000,00 |
        | Banco Andino       | paga $1.500.000,00   |

    Escenario: Dos obligaciones idénticas son dos obligaciones
      Cálculo: 2 × 3.638.500. La Cuenta sin movimientos no tiene saldo.

      Dadas las Cuentas:
        | Cuenta | Titular           | Miembro Liquidador |
        | 0010   | Banco Andino      | Banco Andino       |
        | 0020   | Exportadora Muñoz | Banco Andino       |
      Y los derechos y obligaciones en efectivo:
        | Cuenta | Efectivo           |
        | 0020   | paga $3.638.500,00 |
        | 0020   | paga $3.638.500,00 |
      Cuando la Cámara compensa el efectivo
      Entonces el neto de cada titular es:
        | Titular           | Miembro Liquidador | Efectivo           |
        | Exportadora Muñoz | Banco Andino       | paga $7.277.000,00 |
      Y el neto de cada Miembro Liquidador es:
        | Miembro Liquidador | Efectivo           |
        | Banco Andino       | paga $7.277.000,00 |

    Escenario: Sin movimientos no hay saldos
      Cálculo: no hay nada que sumar.

      Dadas las Cuentas:
        | Cuenta | Titular           | Miembro Liquidador |
        | 0020   | Exportadora Muñoz | Banco Andino       |
      Y que no hay derechos ni obligaciones en efectivo
      Cuando la Cámara compensa el efectivo
      Entonces ningún titular recibe ni paga
      Y ningún Miembro Liquidador recibe ni paga

  @numeral:multilateral
  Regla: Segundo paso, «dentro de la estructura de Cuentas del Miembro Liquidador»
    La «Compensación multilateral» suma los saldos de la cuenta propia, de los terceros y de los
    Miembros no Liquidadores. Nunca cruza de un Miembro Liquidador a otro.

    Escenario: Los titulares conservan su saldo aunque el del Miembro sea cero
      Cálculo: 60.000.000 − 45.000.000 − 15.000.000 = 0.

      Dadas las Cuentas:
        | Cuenta | Titular           | Miembro Liquidador | Miembro no Liquidador |
        | 0010   | Banco Andino      | Banco Andino       |                       |
        | 0020   | Exportadora Muñoz | Banco Andino       |                       |
        | 0030   | Fondo Peñón       | Banco Andino       | Comisionista Delta    |
      Y los derechos y obligaciones en efectivo:
        | Cuenta | Efectivo              |
        | 0010   | recibe $60.000.000,00 |
        | 0020   | paga $45.000.000,00   |
        | 0030   | paga $15.000.000,00   |
      Cuando la Cámara compensa el efectivo
      Entonces el neto de cada titular es:
        | Titular           | Miembro Liquidador | Miembro no Liquidador | Efectivo              |
        | Banco Andino      | Banco Andino       |                       | recibe $60.000.000,00 |
        | Exportadora Muñoz | Banco Andino       |                       | paga $45.000.000,00   |
        | Fondo Peñón       | Banco Andino       | Comisionista Delta    | paga $15.000.000,00   |
      Y el neto de cada Miembro Liquidador es:
        | Miembro Liquidador | Efectivo          |
        | Banco Andino       | no recibe ni paga |

    Escenario: Un Miembro no Liquidador que actúa con dos Miembros Liquidadores no los une
      Cálculo: cada saldo sube solo hasta el Miembro Liquidador de su Cuenta.

      Dadas las Cuentas:
        | Cuenta | Titular     | Miembro Liquidador | Miembro no Liquidador |
        | 0030   | Fondo Peñón | Valores Bolívar    | Comisionista Delta    |
        | 0050   | Fondo Peñón | Banco Andino       | Comisionista Delta    |
      Y los derechos y obligaciones en efectivo:
        | Cuenta | Efectivo             |
        | 0030   | paga $8.000.000,00   |
        | 0050   | recibe $8.000.000,00 |
      Cuando la Cámara compensa el efectivo
      Entonces el neto de cada titular es:
        | Titular     | Miembro Liquidador | Miembro no Liquidador | Efectivo             |
        | Fondo Peñón | Valores Bolívar    | Comisionista Delta    | paga $8.000.000,00   |
        | Fondo Peñón | Banco Andino       | Comisionista Delta    | recibe $8.000.000,00 |
      Y el neto de cada Miembro Liquidador es:
        | Miembro Liquidador | Efectivo             |
        | Valores Bolívar    | paga $8.000.000,00   |
        | Banco Andino       | recibe $8.000.000,00 |

  @numeral:paragrafo
  Regla: Parágrafo. Los «Contratos de Futuros sobre Acciones» con entrega se compensan aparte
    Siguen el artículo 1.1.2.2, que no tenemos. Un registro solo puede mostrar si su efectivo entró
    en la Compensación general de este artículo.

    Escenario: Los demás Contratos entran en la Compensación general
      Cálculo: solo queda fuera el que es sobre acciones y, además, se liquida por entrega.

      Dados los Contratos por compensar:
        | Contrato        | Futuro sobre acciones | Liquidación por Entrega |
        | ECO-ENTREGA     | sí                    | sí                      |
        | ECO-DIFERENCIAS | sí                    | no                      |
        | TES-ENTREGA     | no                    | sí                      |
      Y el registro:
        | Momento                                | Hecho                            | Respecto de     |
        | lunes 2 de febrero de 2026 a las 18:00 | compensación general de efectivo | ECO-DIFERENCIAS |
        | lunes 2 de febrero de 2026 a las 18:00 | compensación general de efectivo | TES-ENTREGA     |
      Cuando se revisa el registro de la Compensación
      Entonces se cumplen todos los deberes

    Escenario: Un futuro sobre acciones con entrega entra en la Compensación general
      Cálculo: ECO-ENTREGA reúne las dos condiciones y aparece en el registro.

      Dados los Contratos por compensar:
        | Contrato        | Futuro sobre acciones | Liquidación por Entrega |
        | ECO-ENTREGA     | sí                    | sí                      |
        | ECO-DIFERENCIAS | sí                    | no                      |
        | TES-ENTREGA     | no                    | sí                      |
      Y el registro:
        | Momento                                | Hecho                            | Respecto de     |
        | lunes 2 de febrero de 2026 a las 18:00 | compensación general de efectivo | ECO-DIFERENCIAS |
        | lunes 2 de febrero de 2026 a las 18:00 | compensación general de efectivo | TES-ENTREGA     |
        | lunes 2 de febrero de 2026 a las 18:00 | compensación general de efectivo | ECO-ENTREGA     |
      Cuando se revisa el registro de la Compensación
      Entonces se desatienden estos deberes:
        | Deber                        | Respecto de | Fecha                      | Artículo |
        | compensar aparte el efectivo | ECO-ENTREGA | lunes 2 de febrero de 2026 |  2.4.1.1 |

  @numeral:bilateral @numeral:multilateral
  Regla: Comprobaciones informáticas
    No añaden nada al artículo: buscan errores de programación al aplicar las reglas anteriores.

    @software
    Esquema del escenario: La Compensación de importes enormes
      Cálculo: lo que recibe menos lo que paga.

      Dadas las Cuentas:
        | Cuenta | Titular           | Miembro Liquidador |
        | 0020   | Exportadora Muñoz | Banco Andino       |
      Y los derechos y obligaciones en efectivo:
        | Cuenta | Efectivo          |
        | 0020   | recibe <derecho>  |
        | 0020   | paga <obligación> |
      Cuando la Cámara compensa el efectivo
      Entonces el neto de cada titular es:
        | Titular           | Miembro Liquidador | Efectivo |
        | Exportadora Muñoz | Banco Andino       | <neto>   |
      Y el neto de cada Miembro Liquidador es:
        | Miembro Liquidador | Efectivo |
        | Banco Andino       | <neto>   |

      Ejemplos:
        | motivo                                      | derecho                 | obligación              | neto                         |
        | Cientos de billones se compensan al centavo | $812.345.678.901.234,56 | $805.000.000.000.000,25 | recibe $7.345.678.901.234,31 |

    @software
    Escenario: Cuentas y titulares de nombre parecido no se confunden
      Cálculo: las Cuentas 0010 y 10 son distintas, y también los titulares que solo difieren en una
      tilde o en las mayúsculas. El Miembro: 5.000.000 − 3.000.000 + 700.000.

      Dadas las Cuentas:
        | Cuenta | Titular          | Miembro Liquidador |
        | 0010   | Inversiones Peña | Banco Andino       |
        | 10     | Inversiones Pena | Banco Andino       |
        | 010    | INVERSIONES PEÑA | Banco Andino       |
      Y los derechos y obligaciones en efectivo:
        | Cuenta | Efectivo             |
        | 0010   | recibe $5.000.000,00 |
        | 10     | paga $3.000.000,00   |
        | 010    | recibe $700.000,00   |
      Cuando la Cámara compensa el efectivo
      Entonces el neto de cada titular es:
        | Titular          | Miembro Liquidador | Efectivo             |
        | Inversiones Peña | Banco Andino       | recibe $5.000.000,00 |
        | Inversiones Pena | Banco Andino       | paga $3.000.000,00   |
        | INVERSIONES PEÑA | Banco Andino       | recibe $700.000,00   |
      Y el neto de cada Miembro Liquidador es:
        | Miembro Liquidador | Efectivo             |
        | Banco Andino       | recibe $2.700.000,00 |

    @software
    Escenario: Los códigos y los nombres se comparan completos
      Cálculo: la Cuenta 41 no es la 410; el titular 23 del Miembro M1 no es el titular 3 del M12; y
      los dos fondos solo difieren al final. M1, 5.000.000 + 700.000; M12, −3.000.000; Banco Andino,
      900.000 − 200.000.

      Dadas las Cuentas:
        | Cuenta | Titular                                     | Miembro Liquidador |
        | 41     | 23                                          | M1                 |
        | 410    | 3                                           | M12                |
        | 0070   | Fondo de Inversión Colectiva Peñón, serie A | Banco Andino       |
        | 0071   | Fondo de Inversión Colectiva Peñón, serie B | Banco Andino       |
      Y los derechos y obligaciones en efectivo:
        | Cuenta | Efectivo             |
        | 41     | recibe $5.000.000,00 |
        | 410    | paga $3.000.000,00   |
        | 41     | recibe $700.000,00   |
        | 0070   | recibe $900.000,00   |
        | 0071   | paga $200.000,00     |
      Cuando la Cámara compensa el efectivo
      Entonces el neto de cada titular es:
        | Titular                                     | Miembro Liquidador | Efectivo             |
        | 23                                          | M1                 | recibe $5.700.000,00 |
        | 3                                           | M12                | paga $3.000.000,00   |
        | Fondo de Inversión Colectiva Peñón, serie A | Banco Andino       | recibe $900.000,00   |
        | Fondo de Inversión Colectiva Peñón, serie B | Banco Andino       | paga $200.000,00     |
      Y el neto de cada Miembro Liquidador es:
        | Miembro Liquidador | Efectivo             |
        | M1                 | recibe $5.700.000,00 |
        | M12                | paga $3.000.000,00   |
        | Banco Andino       | recibe $700.000,00   |

    @software
    Escenario: Miembros de nombre parecido, o titulares el uno en el otro, no se confunden
      Cálculo: cada saldo sube al Miembro Liquidador de su Cuenta, aunque su titular sea otro
      Miembro. Banco Pena, −3.000.000 + 400.000.

      Dadas las Cuentas:
        | Cuenta | Titular    | Miembro Liquidador |
        | 0070   | Banco Peña | Banco Peña         |
        | 0080   | Banco Pena | Banco Pena         |
        | 0081   | Banco Peña | Banco Pena         |
        | 0090   | BANCO PEÑA | BANCO PEÑA         |
      Y los derechos y obligaciones en efectivo:
        | Cuenta | Efectivo             |
        | 0070   | recibe $5.000.000,00 |
        | 0080   | paga $3.000.000,00   |
        | 0081   | recibe $400.000,00   |
        | 0090   | paga $700.000,00     |
      Cuando la Cámara compensa el efectivo
      Entonces el neto de cada titular es:
        | Titular    | Miembro Liquidador | Efectivo             |
        | Banco Peña | Banco Peña         | recibe $5.000.000,00 |
        | Banco Pena | Banco Pena         | paga $3.000.000,00   |
        | Banco Peña | Banco Pena         | recibe $400.000,00   |
        | BANCO PEÑA | BANCO PEÑA         | paga $700.000,00     |
      Y el neto de cada Miembro Liquidador es:
        | Miembro Liquidador | Efectivo             |
        | Banco Peña         | recibe $5.000.000,00 |
        | Banco Pena         | paga $2.600.000,00   |
        | BANCO PEÑA         | paga $700.000,00     |

    @software
    Escenario: Una jornada con tres Miembros Liquidadores y movimientos intercalados
      Cálculo: en millones, Banco Andino, 2.900 − 400 + 150 − 50 = 2.600; Exportadora Muñoz, −700 +
      120 − 80 + 10 = −650; Fondo Peñón, −3.100 + 250 − 90 − 60 = −3.000; Comisionista Delta, 500 +
      45 − 25 = 520; Cafetera Quindío, 300 − 20 + 70 = 350; Banco Caribe, 200 − 35 + 15 = 180. Por
      Miembro, 2.600 − 650, −3.000 + 520 y 350 + 180, que suman cero.

      Dadas las Cuentas:
        | Cuenta | Titular            | Miembro Liquidador | Miembro no Liquidador |
        | 0010   | Banco Andino       | Banco Andino       |                       |
        | 0030   | Fondo Peñón        | Valores Bolívar    | Comisionista Delta    |
        | 0020   | Exportadora Muñoz  | Banco Andino       |                       |
        | 0060   | Banco Caribe       | Banco Caribe       |                       |
        | 0035   | Comisionista Delta | Valores Bolívar    | Comisionista Delta    |
        | 0061   | Cafetera Quindío   | Banco Caribe       |                       |
        | 0021   | Exportadora Muñoz  | Banco Andino       |                       |
      Y los derechos y obligaciones en efectivo:
        | Cuenta | Efectivo                 |
        | 0010   | recibe $2.900.000.000,00 |
        | 0030   | paga $3.100.000.000,00   |
        | 0020   | paga $700.000.000,00     |
        | 0035   | recibe $500.000.000,00   |
        | 0061   | recibe $300.000.000,00   |
        | 0060   | recibe $200.000.000,00   |
        | 0010   | paga $400.000.000,00     |
        | 0021   | recibe $120.000.000,00   |
        | 0030   | recibe $250.000.000,00   |
        | 0061   | paga $20.000.000,00      |
        | 0035   | recibe $45.000.000,00    |
        | 0010   | recibe $150.000.000,00   |
        | 0060   | paga $35.000.000,00      |
        | 0020   | paga $80.000.000,00      |
        | 0030   | paga $90.000.000,00      |
        | 0061   | recibe $70.000.000,00    |
        | 0035   | paga $25.000.000,00      |
        | 0021   | recibe $10.000.000,00    |
        | 0060   | recibe $15.000.000,00    |
        | 0030   | paga $60.000.000,00      |
        | 0010   | paga $50.000.000,00      |
      Cuando la Cámara compensa el efectivo
      Entonces el neto de cada titular es:
        | Titular            | Miembro Liquidador | Miembro no Liquidador | Efectivo                 |
        | Banco Andino       | Banco Andino       |                       | recibe $2.600.000.000,00 |
        | Exportadora Muñoz  | Banco Andino       |                       | paga $650.000.000,00     |
        | Fondo Peñón        | Valores Bolívar    | Comisionista Delta    | paga $3.000.000.000,00   |
        | Comisionista Delta | Valores Bolívar    | Comisionista Delta    | recibe $520.000.000,00   |
        | Cafetera Quindío   | Banco Caribe       |                       | recibe $350.000.000,00   |
        | Banco Caribe       | Banco Caribe       |                       | recibe $180.000.000,00   |
      Y el neto de cada Miembro Liquidador es:
        | Miembro Liquidador | Efectivo                 |
        | Banco Andino       | recibe $1.950.000.000,00 |
        | Valores Bolívar    | paga $2.480.000.000,00   |
        | Banco Caribe       | recibe $530.000.000,00   |
